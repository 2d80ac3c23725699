import java.util.*;

public class ArraysSorting {
    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("done");
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        int[] numbers = {5, -1, 30, 4, 100};
        double[] reals = {0.0, Double.NaN, -0.0, -1.5, 1e9};
        char[] letters = {'z', 'a', 'Q'};
        long[] longs = {1L << 40, -1, 7};
        String[] words = {"pear", "fig", "apple", "kiwi"};
        Arrays.sort(numbers, 1, 4);
        Arrays.sort(reals);
        Arrays.sort(letters);
        Arrays.sort(longs);
        Arrays.sort(words, Comparator.comparing(String::length));
        System.out.println(Arrays.toString(numbers) + Arrays.toString(reals) + Arrays.toString(letters) + Arrays.toString(longs) + Arrays.toString(words));
        Arrays.sort(words);
        System.out.println(Arrays.binarySearch(words, "kiwi") + " " + Arrays.binarySearch(longs, 8) + " " + Arrays.binarySearch(numbers, 1, 4, 30));
        attempt(() -> Arrays.sort(numbers, 3, 1));
        attempt(() -> Arrays.sort(numbers, 0, 9));
    }
}
