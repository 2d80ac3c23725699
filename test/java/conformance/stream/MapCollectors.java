import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class MapCollectors {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        List<String> words = List.of("task", "port", "page", "io", "thread");
        show(() -> words.stream().collect(Collectors.toMap(word -> word, String::length)));
        show(() -> words.stream().collect(Collectors.toMap(String::length, word -> word)));
        show(() -> words.stream().collect(Collectors.toMap(String::length, Function.identity(), (left, right) -> left + "+" + right)));
        Map<Character, Integer> sorted = words.stream().collect(Collectors.toMap(word -> word.charAt(0), word -> 1, Integer::sum, TreeMap::new));
        System.out.println(sorted);
    }
}
