import java.util.*;
import java.util.function.*;

public class OwnSequentialList {
    static class Chain extends AbstractSequentialList<String> {
        final List<String> links = new LinkedList<>();

        public ListIterator<String> listIterator(int index) { return links.listIterator(index); }

        public int size() { return links.size(); }
    }

    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        List<String> chain = new Chain();
        Collections.addAll(chain, "a", "b", "c");
        chain.add(1, "x");
        System.out.println(chain.set(0, "z") + chain.remove(2) + chain.get(2) + chain);
        show(() -> chain.get(3));
    }
}
