import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class LateChoices {
    interface Gatherer<E> { <S extends E> int count(S... items); }

    static class Tally<N extends Number> implements Gatherer<N> {
        public <S extends N> int count(S... items) { return items.length; }
    }

    public static void main(String[] args) {
        // The constructor reference, which comes last, has a bearing on the types of the lambda before it.
        Function<String, ? extends Number> length = String::length;
        Map<String, ? super Long> lengths =
                Stream.of("page").collect(Collectors.toMap(name -> name, length, (first, second) -> first, TreeMap::new));
        Gatherer<Integer> gatherer = new Tally<>();
        System.out.println(lengths + " " + gatherer.count(1, 2));
    }
}
