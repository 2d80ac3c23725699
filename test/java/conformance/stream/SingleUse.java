import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class SingleUse {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("done");
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        List<String> list = new ArrayList<>(List.of("a", "b"));
        Stream<String> stream = list.stream();
        list.add("late");
        System.out.println(stream.toList());
        show(() -> stream.count());
        show(() -> stream.map(String::length));
        attempt(() -> list.stream().forEach(text -> { if (text.equals("a")) list.add("more"); }));
        show(() -> list.stream().toList().add("x"));
        show(() -> list.stream().collect(Collectors.toList()).add("x"));
    }
}
