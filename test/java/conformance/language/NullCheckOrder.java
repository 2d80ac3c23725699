public class NullCheckOrder {
    static int say(int value) {
        System.out.println("argument " + value);
        return value;
    }

    static int shared = 3;
    int field;

    void take(int value) {}

    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (RuntimeException exception) {
            System.out.println(exception);
        }
    }

    public static void main(String[] args) {
        NullCheckOrder none = null;
        int[] cells = null;
        attempt(() -> none.take(say(1)));
        attempt(() -> none.field = say(2));
        attempt(() -> none.field += say(3));
        attempt(() -> cells[say(4)] = say(5));
        attempt(() -> System.out.println(none.shared + none.say(6)));
    }
}
