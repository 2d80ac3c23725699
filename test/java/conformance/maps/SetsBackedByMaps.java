import java.util.*;
import java.util.concurrent.*;

public class SetsBackedByMaps {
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
        List<Map<Integer, Boolean>> maps = List.of(new ConcurrentHashMap<>(), new LinkedHashMap<>(), new TreeMap<>(), new Hashtable<>());
        for (Map<Integer, Boolean> map : maps) {
            Set<Integer> set = Collections.newSetFromMap(map);
            System.out.println(set.addAll(List.of(40, 3, 17, 8)) + " " + set.add(3) + " " + set.remove(8) + " " + set.remove(8));
            System.out.println(set + " " + map + " " + set.contains(17) + " " + set.equals(Set.of(3, 17, 40)) + " " + set.hashCode());
            set.removeIf(number -> number > 20);
            attempt(() -> set.add(null));
            attempt(() -> Collections.newSetFromMap(map));
            set.clear();
            System.out.println(set.isEmpty() + " " + map);
        }
        Set<String> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        distinct.addAll(List.of("a", new String("a")));
        System.out.println(distinct.size());

        ConcurrentHashMap<Integer, String> owners = new ConcurrentHashMap<>(Map.of(1, "a", 2, "b"));
        ConcurrentHashMap.KeySetView<Integer, String> keys = owners.keySet();
        attempt(() -> keys.remove(1) + " " + owners);
        attempt(() -> keys.add(3));
        Set<Integer> sized = ConcurrentHashMap.newKeySet(2);
        attempt(() -> sized.addAll(List.of(5, 2)) + " " + sized);
    }
}
