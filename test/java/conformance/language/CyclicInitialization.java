public class CyclicInitialization {
    static class First {
        static int value = Second.value + 1;
    }

    static class Second {
        static int value = First.value + 10;
    }

    static class Single {
        static final Single INSTANCE = new Single();
        static int made = 0;
        static int kept;

        Single() {
            made++;
            kept++;
        }
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        show(First.value, Second.value, Single.made, Single.kept);
    }
}
