import java.util.*;
import java.util.function.*;

public class OwnAbstractQueue {
    static class Single extends AbstractQueue<String> {
        String held;

        public boolean offer(String text) {
            if (held != null) return false;
            held = text;
            return true;
        }

        public String poll() {
            String text = held;
            held = null;
            return text;
        }

        public String peek() { return held; }

        public int size() { return held == null ? 0 : 1; }

        public Iterator<String> iterator() { return held == null ? Collections.emptyIterator() : List.of(held).iterator(); }
    }

    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        Queue<String> queue = new Single();
        show(() -> queue.element());
        show(() -> queue.add("a"));
        show(() -> queue.add("b"));
        System.out.println(queue + " " + queue.contains("a"));
        queue.clear();
        System.out.println(queue.isEmpty());
    }
}
