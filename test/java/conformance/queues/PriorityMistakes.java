import java.util.*;
import java.util.function.*;

public class PriorityMistakes {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        show(() -> new PriorityQueue<Object>().add(new Object()));
        show(() -> new PriorityQueue<String>().add(null));
        show(() -> new PriorityQueue<String>(0));
        show(() -> new PriorityQueue<String>().remove());
        show(() -> new PriorityQueue<String>().peek());
        show(() -> new PriorityQueue<>(List.of(9, 4, 7, 1, 8, 2)));
        show(() -> new PriorityQueue<>(new TreeSet<>(List.of(3, 1, 2)).descendingSet()).poll());
    }
}
