public class StringBounds {
    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (RuntimeException exception) {
            System.out.println(exception);
        }
    }

    public static void main(String[] args) {
        attempt(() -> "abc".charAt(3));
        attempt(() -> "abc".charAt(-1));
        attempt(() -> "abc".substring(4));
        attempt(() -> "abc".substring(2, 1));
        attempt(() -> "abc".substring(-1, 2));
        attempt(() -> "abc".codePointAt(3));
        attempt(() -> "abc".repeat(-1));
        attempt(() -> new String(new char[2], 1, 2));
    }
}
