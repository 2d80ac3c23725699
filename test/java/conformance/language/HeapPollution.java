import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

public class HeapPollution {
    static class Weight implements Comparable<Weight> {
        int grams;

        public int compareTo(Weight other) {
            return grams - other.grams;
        }
    }

    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (RuntimeException exception) {
            System.out.println(exception);
        }
    }

    public static void main(String[] args) {
        List<String> words = new ArrayList<>();
        List raw = words;
        raw.add(42);
        System.out.println(words);
        attempt(() -> System.out.println(words.get(0).length()));
        Comparable weight = new Weight(), number = 1;
        attempt(() -> weight.compareTo("text"));
        attempt(() -> number.compareTo("text"));
        Function<String, Integer> length = word -> word.length();
        attempt(() -> ((Function) length).apply(1));
    }
}
