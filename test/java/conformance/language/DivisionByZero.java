public class DivisionByZero {
    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (RuntimeException exception) {
            System.out.println(exception);
        }
    }

    public static void main(String[] args) {
        int zero = 0;
        attempt(() -> System.out.println(1 / zero));
        attempt(() -> System.out.println(1 % zero));
        attempt(() -> System.out.println(1L / zero));
        attempt(() -> System.out.println(1L % zero));
        attempt(() -> System.out.println(1f / zero));
    }
}
