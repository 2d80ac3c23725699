import java.util.Arrays;

public class ArrayCopying {
    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (RuntimeException exception) {
            System.out.println(exception);
        }
    }

    public static void main(String[] args) {
        int[] numbers = {1, 2, 3, 4, 5};
        System.arraycopy(numbers, 0, numbers, 1, 4);
        System.out.println(Arrays.toString(numbers));
        String[] words = new String[3];
        attempt(() -> System.arraycopy(new Object[] {"a", 1, "c"}, 0, words, 0, 3));
        System.out.println(Arrays.toString(words));
        attempt(() -> System.arraycopy(new Integer[] {1}, 0, words, 0, 1));
        attempt(() -> System.arraycopy(numbers, 3, numbers, 0, 3));
        attempt(() -> System.arraycopy(words, 0, words, -1, 1));
        attempt(() -> System.arraycopy(numbers, 0, numbers, 0, -1));
        attempt(() -> System.arraycopy(numbers, 0, new long[5], 0, 1));
        attempt(() -> System.arraycopy("text", 0, numbers, 0, 1));
    }
}
