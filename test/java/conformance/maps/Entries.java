import java.util.*;
import java.util.function.*;

public class Entries {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        Map.Entry<String, Integer> simple = new AbstractMap.SimpleEntry<>("a", 1);
        Map.Entry<String, Integer> frozen = new AbstractMap.SimpleImmutableEntry<>(simple);
        System.out.println(simple.equals(frozen) + " " + simple.setValue(2) + " " + simple + " " + frozen.hashCode());
        show(() -> frozen.setValue(3));
        List<Map.Entry<String, Integer>> entries = new ArrayList<>(List.of(simple, Map.entry("c", 0), Map.entry("b", 9)));
        entries.sort(Map.Entry.comparingByValue());
        System.out.println(entries);
        entries.sort(Map.Entry.<String, Integer>comparingByKey().reversed());
        System.out.println(entries);
    }
}
