import java.util.*;
import java.util.function.*;

public class ImmutableMapsAndSets {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        Map<String, Integer> map = Map.of("a", 1, "b", 2);
        show(() -> map.put("c", 3));
        try {
            map.get(null);
        } catch (NullPointerException failure) {
            System.out.println("refused");
        }
        show(() -> Map.of("a", 1, "a", 2));
        show(() -> Set.of(1, 2, 1));
        show(() -> new TreeMap<>(Map.ofEntries(Map.entry(2, "x"), Map.entry(1, "y"))));
        show(() -> Map.copyOf(map).equals(map) + " " + Set.copyOf(List.of(1, 1)) + " " + Set.of(3, 4).contains(4) + " " + map.hashCode());
        show(() -> Collections.singletonMap("k", null) + " " + Collections.emptyMap() + Collections.singleton(1) + Collections.emptySet());
    }
}
