import java.io.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.stream.*;

public class FunctionFactories {

    static <T> Predicate<T> by(Function<? super T, ?> k) {
        Set<Object> s = ConcurrentHashMap.newKeySet();
        return t -> s.add(k.apply(t));
    }

    interface Tri<A, B, C, R> {
        R ap(A a, B b, C c);
    }

    public static void main(String[] args) throws Exception {
        Tri<String, Integer, Integer, String> t = String::substring;
        System.out.println(t.ap("hello", 1, 3));
        System.out.println(
            Stream.of("a", "b", "cc", "").filter(Predicate.not(String::isEmpty)).filter(by(String::length)).toList()
        );
        List<UnaryOperator<Integer>> fs = List.of(x -> x + 1, x -> x * 2);
        System.out.println(
            fs
                .stream()
                .map(f -> (Function<Integer, Integer>) f)
                .reduce(Function.identity(), Function::andThen)
                .apply(3)
        );
        Runnable r = (Runnable & Serializable) () -> System.out.println("r");
        r.run();
        BinaryOperator<String> b = BinaryOperator.minBy(Comparator.comparing(String::length));
        System.out.println(b.apply("aa", "b"));
        Map<String, IntSupplier> m = Map.of("a", () -> 1);
        System.out.println(m.get("a").getAsInt());
        BiFunction<Integer, Integer, Integer> g = (var x, var y) -> x - y;
        System.out.println(g.andThen(String::valueOf).apply(1, 2).length());
        Callable<int[]> c = () -> new int[2];
        System.out.println(c.call().length);
    }
}
