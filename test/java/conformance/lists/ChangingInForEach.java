import java.util.*;
import java.util.concurrent.*;

public class ChangingInForEach {
    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("done");
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        List<Integer> three = List.of(0, 1, 2);
        List<Collection<Integer>> collections = List.of(new ArrayList<>(three), new LinkedList<>(three), new Vector<>(three),
                new CopyOnWriteArrayList<>(three), new HashSet<>(three), new TreeSet<>(three), new PriorityQueue<>(three));
        for (Collection<Integer> collection : collections) {
            attempt(() -> collection.forEach(element -> { if (element == 1) collection.remove(element); }));
            attempt(() -> collection.forEach(element -> { if (element == 2) collection.add(9); }));
            System.out.println(collection);
        }
    }
}
