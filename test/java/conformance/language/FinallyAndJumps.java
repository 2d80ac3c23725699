public class FinallyAndJumps {
    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (RuntimeException exception) {
            System.out.println(exception);
        }
    }

    public static void main(String[] args) {
        outer:
        for (int i = 0; i < 4; i++) {
            try {
                for (int j = 0; ; j++) {
                    try {
                        if (i == 0) break;
                        if (i == 1) continue outer;
                        if (i == 2) throw new RuntimeException();
                        break outer;
                    } finally {
                        System.out.println("inner " + i);
                        if (i == 2) continue outer;
                    }
                }
            } finally {
                System.out.println("outer " + i);
            }
        }
        attempt(() -> {
            try {
                throw new IllegalStateException("lost");
            } catch (IllegalStateException exception) {
                throw new IllegalArgumentException("also lost");
            } finally {
                throw new UnsupportedOperationException("wins");
            }
        });
    }
}
