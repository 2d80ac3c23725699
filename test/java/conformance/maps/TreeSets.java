import java.util.*;
import java.util.function.*;

public class TreeSets {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        TreeSet<String> set = new TreeSet<>(Comparator.comparing(String::length));
        System.out.println(set.add("aa") + " " + set.add("bb") + " " + set.add("c") + " " + set.add("dddd") + " " + set);
        System.out.println(set.first() + set.last() + set.floor("xxx") + set.higher("xx") + set.headSet("xx", true) + set.descendingSet());
        System.out.println(set.pollFirst() + set.descendingIterator().next() + new TreeSet<>(set).contains("zz"));
        show(() -> new TreeSet<Object>().add(new Object()));
        show(() -> new TreeSet<Object>(List.of(1)).add("text"));
        show(() -> new TreeSet<String>().first());
    }
}
