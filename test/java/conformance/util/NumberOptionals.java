import java.util.*;
import java.util.function.*;

public class NumberOptionals {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        System.out.println(OptionalInt.of(0) + " " + OptionalLong.of(5) + " " + OptionalDouble.of(2) + " " + OptionalInt.empty());
        System.out.println(OptionalInt.of(0).orElse(9) + " " + OptionalDouble.empty().orElse(1) + " " + OptionalLong.empty().orElseGet(() -> 4));
        System.out.println(OptionalInt.of(3).equals(OptionalInt.of(3)) + " " + OptionalInt.of(0).isPresent() + " " + OptionalDouble.of(1.5).hashCode());
        show(() -> OptionalDouble.empty().getAsDouble());
    }
}
