import java.util.*;
import java.util.function.*;

public class Optionals {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        Optional<String> some = Optional.of("page");
        Optional<String> none = Optional.ofNullable(null);
        System.out.println(some + " " + none + " " + some.map(String::length) + " " + some.filter(String::isEmpty) + " " + some.map(text -> null));
        System.out.println(none.orElse("x") + none.orElseGet(() -> "y") + none.or(() -> some).get() + some.flatMap(text -> none).isEmpty());
        none.ifPresentOrElse(System.out::println, () -> System.out.println("absent"));
        some.ifPresent(System.out::println);
        show(() -> none.get());
        show(() -> none.orElseThrow(() -> new IllegalStateException("no page")));
        show(() -> Optional.of(null));
        System.out.println(some.equals(Optional.of("page")) + " " + some.hashCode() + " " + some.stream().count());
    }
}
