public class BuilderBounds {
    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (RuntimeException exception) {
            System.out.println(exception);
        }
    }

    public static void main(String[] args) {
        StringBuilder builder = new StringBuilder("abc");
        attempt(() -> builder.charAt(3));
        attempt(() -> builder.deleteCharAt(-1));
        attempt(() -> builder.setCharAt(5, 'x'));
        attempt(() -> builder.insert(4, "x"));
        attempt(() -> builder.delete(4, 9));
        attempt(() -> builder.replace(2, 1, "x"));
        attempt(() -> builder.substring(1, 7));
        attempt(() -> builder.setLength(-1));
        attempt(() -> builder.append("x", 0, 2));
    }
}
