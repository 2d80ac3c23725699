public class CastFailures {
    static class Animal {}

    static class Dog extends Animal {}

    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (RuntimeException exception) {
            System.out.println(exception);
        }
    }

    public static void main(String[] args) {
        Object text = "text", animal = new Animal(), array = new int[0], nothing = null;
        attempt(() -> System.out.println((Integer) text));
        attempt(() -> System.out.println((Dog) animal));
        attempt(() -> System.out.println((Runnable) animal));
        attempt(() -> System.out.println((Dog) text));
        attempt(() -> System.out.println((Dog[]) array));
        attempt(() -> System.out.println((int) text));
        attempt(() -> System.out.println((Dog) nothing));
    }
}
