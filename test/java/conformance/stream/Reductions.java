import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class Reductions {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        List<String> words = List.of("pear", "fig", "plum", "yam");
        System.out.println(words.stream().reduce("", String::concat) + " " + words.stream().reduce((left, right) -> right) + " " + words.stream().reduce(0, (sum, word) -> sum + word.length(), Integer::sum));
        System.out.println(words.stream().max(Comparator.comparing(String::length)).get() + " " + words.stream().min(Comparator.comparing(String::length)).get());
        System.out.println(words.stream().allMatch(word -> word.length() > 2) + " " + words.stream().noneMatch(String::isEmpty) + " " + Stream.<String>empty().anyMatch(word -> true));
        System.out.println(Arrays.toString(words.stream().toArray(String[]::new)) + words.stream().collect(StringBuilder::new, StringBuilder::append, StringBuilder::append));
        show(() -> Stream.of((String) null).findFirst());
    }
}
