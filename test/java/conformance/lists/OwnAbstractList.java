import java.util.*;
import java.util.function.*;

public class OwnAbstractList {
    static class Squares extends AbstractList<Integer> {
        public Integer get(int index) { return index * index; }

        public int size() { return 5; }
    }

    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("done");
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        List<Integer> squares = new Squares();
        System.out.println(squares + " " + squares.contains(9) + " " + squares.lastIndexOf(4) + " " + squares.subList(2, 4));
        System.out.println(squares.equals(List.of(0, 1, 4, 9, 16)) + " " + squares.hashCode() + " " + Collections.max(squares));
        System.out.println(squares.stream().mapToInt(Integer::intValue).sum());
        show(() -> squares.add(1));
        attempt(() -> squares.clear());
    }
}
