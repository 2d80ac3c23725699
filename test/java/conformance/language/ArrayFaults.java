public class ArrayFaults {
    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (RuntimeException exception) {
            System.out.println(exception);
        }
    }

    public static void main(String[] args) {
        int[] numbers = new int[2];
        Object[] strings = new String[1];
        Object[][] nested = new Integer[1][1];
        attempt(() -> numbers[2] = 1);
        attempt(() -> System.out.println(numbers[-1]));
        attempt(() -> numbers[5]++);
        attempt(() -> System.out.println(new int[0][numbers.length - 3]));
        attempt(() -> strings[0] = 1);
        attempt(() -> strings[0] = null);
        attempt(() -> nested[0] = new String[0]);
    }
}
