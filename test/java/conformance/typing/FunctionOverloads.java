import java.io.Serializable;
import java.util.*;
import java.util.function.*;

public class FunctionOverloads {
    static final boolean FOREVER = 1 < 2;

    static String pick(IntSupplier supplier) { return "int"; }
    static String pick(Supplier<Integer> supplier) { return "boxed"; }

    static String make(IntFunction<int[]> maker) { return "with a length"; }
    static String make(Supplier<int[]> maker) { return "without"; }

    static String start(Runnable job) { return "void"; }
    static String start(IntSupplier job) { return "value"; }

    interface Risky<T> { T run() throws Exception; }
    interface Safe<T> extends Risky<T> { T run(); }
    static <T> String attempt(Risky<T> job) { return "risky"; }
    static <T> String attempt(Safe<T> job) { return "safe"; }

    interface Attempt<E extends Throwable> { String get() throws E; }
    static <E extends Throwable> Attempt<E> keep(Attempt<E> attempt) { return attempt; }

    interface Sink<T> { void take(List<? extends T> items); }
    static <T> String feed(Sink<? extends T> sink, T sample) { return "fed"; }

    static <K extends Comparable<? super K>> ToIntBiFunction<K, K> natural() {
        return (ToIntBiFunction<K, K> & Serializable) K::compareTo;
    }

    public static void main(String[] args) {
        System.out.println(pick(args.length == 0 ? () -> 1 : "text"::length) + " " + make(int[]::new));
        System.out.println(start(() -> { while (1 == 1) {} }));
        System.out.println(start(() -> { for (; FOREVER; ) {} }));
        System.out.println(start(() -> { final boolean on = true; do {} while (on); }));
        System.out.println(start(() -> { again: do { for (;;) continue again; } while (false); }));
        System.out.println(attempt(() -> "done") + " " + keep(() -> "kept").get());
        System.out.println(feed((List<? extends String> names) -> {}, 1));
        System.out.println(FunctionOverloads.<String>natural().applyAsInt("a", "c"));
    }
}
