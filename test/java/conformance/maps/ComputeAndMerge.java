import java.util.*;
import java.util.function.*;

public class ComputeAndMerge {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        Map<Integer, List<Integer>> groups = new HashMap<>();
        for (int number = 0; number < 20; number++) {
            groups.computeIfAbsent(number * 8 % 120, key -> new ArrayList<>()).add(number);
        }
        System.out.println(groups);
        Map<String, Integer> counts = new HashMap<>();
        for (String word : "a b a c b a".split(" ")) counts.merge(word, 1, Integer::sum);
        counts.compute("c", (key, count) -> null);
        counts.computeIfPresent("b", (key, count) -> count * 10);
        counts.replaceAll((key, count) -> count + 1);
        System.out.println(counts);
        show(() -> counts.computeIfAbsent("z", key -> counts.put("y", 0)));
        show(() -> counts.merge("a", null, Integer::sum));
    }
}
