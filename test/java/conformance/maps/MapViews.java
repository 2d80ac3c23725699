import java.util.*;
import java.util.function.*;

public class MapViews {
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
        Map<String, Integer> map = new HashMap<>(Map.of("a", 1, "b", 2, "c", 3, "d", 4));
        Set<String> keys = map.keySet();
        Collection<Integer> values = map.values();
        for (Map.Entry<String, Integer> entry : map.entrySet()) entry.setValue(entry.getValue() * 2);
        keys.remove("a");
        values.remove(4);
        map.put("e", 1);
        System.out.println(keys + " " + values + " " + map.entrySet().contains(Map.entry("c", 6)));
        map.entrySet().removeIf(entry -> entry.getValue() > 6);
        System.out.println(map + " " + map.entrySet().remove(Map.entry("e", 2)));
        show(() -> keys.add("f"));
        show(() -> (List<Integer>) values);
        attempt(() -> map.forEach((key, value) -> map.remove(key)));
    }
}
