import java.util.*;
import java.util.function.*;

public class InnerGenerics {
    static class Chain<T> implements Iterable<T> {
        class Node { T value; Node next; Node(T value, Node next) { this.value = value; this.next = next; } }
        Node head;
        Chain<T> push(T value) { head = new Node(value, head); return this; }
        <R> Chain<R> map(Function<? super T, ? extends R> function) {
            Chain<R> mapped = new Chain<>();
            for (T value : this) mapped.head = mapped.new Node(function.apply(value), mapped.head);
            return mapped;
        }
        public Iterator<T> iterator() {
            return new Iterator<>() {
                Node at = head;
                public boolean hasNext() { return at != null; }
                public T next() { T value = at.value; at = at.next; return value; }
            };
        }
    }

    abstract static class Shape<S extends Shape<S>> implements Comparable<S> {
        abstract int size();
        public int compareTo(S other) { return size() - other.size(); }
    }
    static class Square extends Shape<Square> { int size() { return 4; } }
    static class Cell<T> { T value; }
    interface Greeter { default String greet() { return "hello"; } }

    private int secret = 1;
    class Derived extends InnerGenerics implements Greeter {
        int outerSecret() { return secret; }
        public String greet() { Supplier<String> inherited = Greeter.super::greet; return inherited.get() + "!"; }
    }

    static <T> void swapEnds(List<T> list) { list.set(0, list.set(list.size() - 1, list.get(0))); }
    static <T extends Number & Comparable<T>> int sign(T first, T second) { return first.compareTo(second) + first.intValue(); }
    static <E extends Exception> void attempt(Supplier<E> failure) throws E { if (failure != null) throw failure.get(); }

    public static void main(String[] args) {
        Chain<String> words = new Chain<String>().push("a").push("bcd");
        Chain<String>.Node first = words.head;
        System.out.println(first.next.value.length() + words.map(String::length).head.next.value);
        Shape<?> shape = Collections.max(List.of(new Square()));
        List<?> unknown = new ArrayList<>(List.of(1, 2, 3));
        swapEnds(unknown);
        System.out.println(shape.size() + " " + unknown + sign(1, 2));
        Cell<Integer> cell = new Cell<>();
        cell.value = 1;
        cell.value += 2;
        cell.value++;
        InnerGenerics outer = new InnerGenerics();
        outer.secret = 5;
        System.out.println(cell.value + " " + outer.new Derived().outerSecret() + outer.new Derived() {}.greet());
        List raw = new ArrayList();
        raw.add(1);
        List<String> polluted = raw;
        Object quiet = polluted.get(0);
        try {
            System.out.println(quiet + " " + polluted.get(0).length());
        } catch (ClassCastException e) {
            System.out.println("cast");
        }
        Collections.sort(raw);
        List<String> copy = new ArrayList<>(raw);
        attempt(null);
        var counter = new Object() { int count; };
        copy.forEach((Object each) -> counter.count++);
        class Countdown { int from(int n) { return n == 0 ? counter.count : new Countdown().from(n - 1) + 1; } }
        Class<? extends Shape> type = shape.getClass();
        System.out.println(new Countdown().from(2) + type.getSimpleName());
    }
}
