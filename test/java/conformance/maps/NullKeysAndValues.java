import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

public class NullKeysAndValues {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        List<Map<String, String>> maps = List.of(new HashMap<>(), new LinkedHashMap<>(), new Hashtable<>(), new TreeMap<>(), new ConcurrentHashMap<>());
        for (Map<String, String> map : maps) {
            show(() -> map.put(null, "v"));
            show(() -> map.put("k", null));
            show(() -> map.put("a", "b"));
            show(() -> map.put(null, "v"));
            show(() -> map.get(null));
            show(() -> map.containsKey("k") + " " + map.getOrDefault("k", "default"));
            show(() -> map.containsValue(null));
            show(() -> map.putIfAbsent("k", "filled"));
            System.out.println(map);
        }
    }
}
