import java.util.*;

public class OwnAbstractMap {
    static class Pairs extends AbstractMap<String, Integer> {
        final Set<Map.Entry<String, Integer>> entries = new LinkedHashSet<>();

        public Set<Map.Entry<String, Integer>> entrySet() { return entries; }

        @Override public Integer put(String key, Integer value) {
            Integer old = remove(key);
            entries.add(new SimpleEntry<>(key, value));
            return old;
        }
    }

    public static void main(String[] args) {
        Map<String, Integer> map = new Pairs();
        map.putAll(new TreeMap<>(Map.of("a", 1, "b", 2)));
        map.merge("a", 5, Integer::sum);
        map.putIfAbsent("c", 3);
        map.keySet().remove("b");
        map.forEach((key, value) -> System.out.println(key + value));
        System.out.println(map + " " + map.values() + " " + map.getOrDefault("z", 0) + " " + map.equals(Map.of("a", 6, "c", 3)));
    }
}
