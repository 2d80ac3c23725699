import java.util.*;
import java.util.function.*;

public class CollectionsOrdering {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("done");
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        List<Integer> list = new ArrayList<>(List.of(4, 9, 1, 7, 3));
        System.out.println(Collections.max(list) + " " + Collections.min(list, Collections.reverseOrder()));
        Collections.sort(list);
        System.out.println(Collections.binarySearch(list, 7) + " " + Collections.binarySearch(list, 5));
        Collections.sort(list, Collections.reverseOrder());
        System.out.println(list + " " + Collections.binarySearch(list, 3, Comparator.reverseOrder()));
        show(() -> Collections.max(new ArrayList<Integer>()));
        attempt(() -> Collections.sort((List) new ArrayList<>(List.of(new Object(), new Object()))));
    }
}
