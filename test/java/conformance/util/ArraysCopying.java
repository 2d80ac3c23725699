import java.util.*;
import java.util.function.*;

public class ArraysCopying {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        int[] numbers = {1, 2, 3};
        System.out.println(Arrays.toString(Arrays.copyOf(numbers, 5)) + Arrays.toString(Arrays.copyOfRange(numbers, 2, 4)));
        System.out.println(Arrays.toString(Arrays.copyOf(new String[] {"a"}, 2)) + Arrays.toString(Arrays.copyOf(new boolean[] {true}, 2)));
        show(() -> Arrays.copyOf(numbers, -1));
        show(() -> Arrays.copyOfRange(numbers, 2, 1));
        show(() -> Arrays.copyOfRange(numbers, 4, 5));
        show(() -> Arrays.copyOfRange(numbers, -1, 2));
        long[] longs = new long[4];
        Arrays.fill(longs, 7);
        Arrays.fill(longs, 1, 3, -1);
        Arrays.setAll(numbers, index -> index * index);
        System.out.println(Arrays.toString(longs) + Arrays.toString(numbers) + Arrays.toString((int[]) null));
    }
}
