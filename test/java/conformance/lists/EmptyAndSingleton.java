import java.util.*;
import java.util.function.*;

public class EmptyAndSingleton {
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
        List<Collection<Integer>> collections = List.of(Collections.emptyList(), Collections.singletonList(1), Collections.nCopies(2, 1),
                Collections.emptySet(), Collections.singleton(1), Collections.<Integer, Integer>emptyMap().keySet());
        for (Collection<Integer> collection : collections) {
            show(() -> collection + " " + collection.remove(5) + " " + collection.contains(1) + " " + collection.hashCode());
            show(() -> collection.add(2));
            attempt(() -> collection.clear());
            if (collection instanceof List<Integer> list) attempt(() -> Collections.sort(list));
        }
        Map<String, Integer> single = Collections.singletonMap("a", 1);
        show(() -> single.get("a") + " " + single.remove("b") + " " + single.equals(Map.of("a", 1)));
        show(() -> single.put("b", 2));
    }
}
