import java.util.*;
import java.util.function.*;

public class InferenceCorners {
    interface General { Object get() throws Exception; }
    interface Specific { String get(); }
    interface Both extends General, Specific {}

    abstract static class Sink<T, C> implements Iterable<T> {
        public void forEach(C consumer) { System.out.println("inherited"); }
    }
    static class Empty<T> extends Sink<T, Consumer<? super T>> {
        public Iterator<T> iterator() { return Collections.emptyIterator(); }
    }

    static <T> T supply(Supplier<T> supplier) { return supplier.get(); }
    static <T, R> R map(T value, Function<T, R> function) { return function.apply(value); }
    static <T extends Object & Comparable<? super T>> boolean isLess(T first, T second) { return first.compareTo(second) < 0; }
    static <T> T firstOf(List<? extends T> all) { var first = all.get(0); return first; }

    public static void main(String[] args) {
        System.out.println(supply(() -> 1));
        System.out.println(map("abc", String::length));
        long widened = supply(() -> 1);
        int code = supply(() -> 'a');
        System.out.println(Math.max(supply(() -> 1), 2) + " " + widened + " " + code);
        Comparator raw = Comparator.naturalOrder();
        String last = Collections.max(List.of("a", "b"), raw);
        Both both = new Both() { public String get() { return last; } };
        System.out.println(both.get().length() + " " + isLess("a", last) + firstOf(List.of(7)));
        Iterable<String> empty = new Empty<>();
        empty.forEach(System.out::println);
    }
}
