import java.util.*;
import java.util.function.*;

public class Slicing {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        List<Integer> numbers = List.of(1, 3, 3, 6, 7, 1, 8);
        System.out.println(numbers.stream().distinct().skip(1).limit(3).toList());
        System.out.println(numbers.stream().takeWhile(number -> number < 6).toList() + " " + numbers.stream().dropWhile(number -> number < 6).toList());
        System.out.println(numbers.stream().sorted(Comparator.reverseOrder()).map(String::valueOf).toList());
        show(() -> numbers.stream().limit(-1));
    }
}
