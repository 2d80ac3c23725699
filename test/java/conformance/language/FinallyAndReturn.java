public class FinallyAndReturn {
    static int kept() {
        int value = 1;
        try {
            return value;
        } finally {
            value = 2;
        }
    }

    static int replaced() {
        try {
            throw new IllegalStateException();
        } finally {
            return 3;
        }
    }

    static int nested() {
        try {
            try {
                return kept() + 10;
            } finally {
                try {
                    System.out.println("inner " + replaced());
                    throw new RuntimeException();
                } catch (RuntimeException exception) {
                    System.out.println("handled");
                }
            }
        } finally {
            System.out.println("outer " + kept());
        }
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        show(kept(), replaced(), nested());
    }
}
