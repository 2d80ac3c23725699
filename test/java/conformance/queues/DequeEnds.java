import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

public class DequeEnds {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        List<Deque<String>> deques = List.of(new ArrayDeque<>(), new LinkedList<>(), new ConcurrentLinkedDeque<>());
        for (Deque<String> deque : deques) {
            show(() -> deque.pop());
            show(() -> deque.getLast());
            show(() -> deque.poll() + deque.peekLast());
            deque.push("b");
            deque.offerFirst("a");
            deque.add("c");
            deque.addLast("a");
            show(() -> deque + deque.element() + deque.removeLastOccurrence("a") + deque.descendingIterator().next() + deque.removeLast());
            show(() -> deque.offer(null));
        }
    }
}
