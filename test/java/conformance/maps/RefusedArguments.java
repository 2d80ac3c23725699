import java.util.*;
import java.util.concurrent.*;

public class RefusedArguments {
    static void attempt(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (NullPointerException | ClassCastException refusal) {
            System.out.println(refusal.getClass());
        } catch (Exception exception) {
            System.out.println(exception);
        }
    }

    public static void main(String[] args) {
        List<Map<Integer, Integer>> maps = List.of(new Hashtable<>(), new ConcurrentHashMap<>(), new HashMap<>());
        for (Map<Integer, Integer> map : maps) {
            map.put(1, 1);
            attempt(() -> map.putIfAbsent(1, null));
            attempt(() -> map.replace(2, null));
            attempt(() -> map.replace(2, null, 1));
            attempt(() -> map.remove(2, null));
        }
        attempt(() -> Map.of(1, 2).getOrDefault(null, 3));
        attempt(() -> Map.of(1, 2).getOrDefault(2, 3));
        Set<Map.Entry<Integer, Integer>> entries = Collections.unmodifiableMap(new HashMap<>(Map.of(1, 2))).entrySet();
        attempt(() -> new ArrayList<>(entries).get(0).setValue(3));
        attempt(() -> {
            entries.forEach(entry -> entry.setValue(3));
            return entries;
        });
        attempt(() -> new TreeSet<Object>().contains(new Object()));
        attempt(() -> new TreeMap<Object, Object>().remove(new Object()));
        attempt(() -> new TreeMap<Object, Object>().ceilingKey(new Object()));
    }
}
