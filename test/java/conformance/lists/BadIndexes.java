import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

public class BadIndexes {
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
        List<Integer> three = List.of(1, 2, 3);
        List<List<Integer>> lists = List.of(new ArrayList<>(three), new LinkedList<>(three), new Vector<>(three),
                new CopyOnWriteArrayList<>(three), Arrays.asList(1, 2, 3), three, List.of(1, 2), Collections.<Integer>emptyList(),
                Collections.singletonList(1), Collections.nCopies(2, 7), new ArrayList<>(three).subList(0, 2));
        for (List<Integer> list : lists) {
            show(() -> list.get(5));
            show(() -> list.get(-1));
            show(() -> list.set(3, 0));
            attempt(() -> list.add(7, 0));
        }
        attempt(() -> new ArrayList<Integer>(-1));
    }
}
