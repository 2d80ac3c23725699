import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Through a raw type, a function can hand the library an object of the wrong class. */
public class RawFunctionResults {
    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (ClassCastException failure) {
            System.out.println(failure.getMessage());
        }
    }

    public static void main(String[] args) {
        Function function = value -> "text";
        Supplier supplier = () -> "text";
        IntFunction maker = length -> "text";
        attempt(() -> Stream.of(1).flatMap(function).count());
        attempt(() -> Stream.of(1).flatMapToInt(function).sum());
        attempt(() -> Stream.of(1).toArray(maker));
        attempt(() -> List.of(1).toArray(maker));
        attempt(() -> Stream.of(1).collect(Collectors.toCollection(supplier)));
        attempt(() -> Stream.of(1).collect(Collectors.toMap(key -> key, key -> key, (a, b) -> a, supplier)));
        attempt(() -> Stream.of(1).collect(Collectors.groupingBy(key -> key, supplier, Collectors.toList())));
        attempt(() -> Stream.of(1).collect(Collectors.flatMapping(function, Collectors.toList())));
        attempt(() -> Optional.of(1).flatMap(function));
        attempt(() -> Optional.empty().or(supplier));
        Supplier<RuntimeException> failure = supplier;
        attempt(() -> Optional.empty().orElseThrow(failure));
        Supplier number = () -> 1;
        attempt(() -> Objects.requireNonNull(null, number));
    }
}
