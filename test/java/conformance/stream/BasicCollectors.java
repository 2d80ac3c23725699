import java.util.*;
import java.util.stream.*;

public class BasicCollectors {
    public static void main(String[] args) {
        List<String> words = List.of("task", "port", "page", "disk", "port");
        System.out.println(words.stream().collect(Collectors.toSet()) + " " + words.stream().collect(Collectors.toCollection(TreeSet::new)).first());
        System.out.println(words.stream().collect(Collectors.joining()) + words.stream().collect(Collectors.joining(", ", "[", "]")));
        System.out.println(words.stream().collect(Collectors.counting()) + " " + words.stream().collect(Collectors.summingInt(String::length)) + " " + words.stream().collect(Collectors.averagingDouble(word -> word.charAt(0))));
        System.out.println(words.stream().collect(Collectors.maxBy(Comparator.naturalOrder())) + " " + words.stream().collect(Collectors.reducing("", String::concat)));
        int size = words.stream().collect(Collectors.collectingAndThen(Collectors.toList(), List::size));
        System.out.println(size + " " + words.stream().collect(Collectors.toUnmodifiableList()));
    }
}
