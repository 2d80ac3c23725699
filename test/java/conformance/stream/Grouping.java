import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class Grouping {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        List<Integer> numbers = IntStream.range(0, 14).map(number -> number * 8).boxed().toList();
        System.out.println(numbers.stream().collect(Collectors.groupingBy(number -> number % 48)));
        System.out.println(numbers.stream().collect(Collectors.groupingBy(number -> number % 3, Collectors.counting())));
        TreeMap<Integer, Set<String>> lengths = numbers.stream().collect(Collectors.groupingBy(number -> -number % 5, TreeMap::new, Collectors.mapping(number -> "n" + number, Collectors.toSet())));
        System.out.println(lengths);
        System.out.println(numbers.stream().collect(Collectors.partitioningBy(number -> number > 500)));
        System.out.println(numbers.stream().collect(Collectors.partitioningBy(number -> number < 40, Collectors.filtering(number -> number % 16 == 0, Collectors.toList()))));
        show(() -> numbers.stream().collect(Collectors.groupingBy(number -> null)));
    }
}
