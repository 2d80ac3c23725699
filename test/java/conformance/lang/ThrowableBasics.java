public class ThrowableBasics {
    static class Custom extends Exception {
        Custom(Throwable cause) {
            super("unused", cause);
        }

        public String getMessage() {
            return "overridden";
        }
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (RuntimeException exception) {
            System.out.println(exception);
        }
    }

    public static void main(String[] args) {
        Exception root = new IllegalStateException("root");
        show(new Exception(), new Exception(root), new Custom(root), new Custom(root).getCause(), new Error((Throwable) null));
        show(new IndexOutOfBoundsException(3), new ArrayIndexOutOfBoundsException(4), new AssertionError(1.5), new AssertionError('c'));
        show(new Exception().initCause(root).getCause(), new NullPointerException().getMessage());
        attempt(() -> new Exception("", null).initCause(root));
        attempt(() -> root.initCause(root));
        attempt(() -> root.addSuppressed(root));
    }
}
