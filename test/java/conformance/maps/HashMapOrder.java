import java.util.*;

public class HashMapOrder {
    public static void main(String[] args) {
        Map<String, Integer> words = new HashMap<>();
        for (String word : "ready running waiting killed new live term swap page frame disk port file task".split(" ")) {
            words.put(word, word.length());
            System.out.println(words.keySet());
        }
        Map<Object, Integer> mixed = new HashMap<>();
        for (Object key : new Object[] {1L << 40, -3, 2.5, 'x', true, null, List.of(1), 70000}) mixed.put(key, 0);
        System.out.println(mixed);
    }
}
