import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

public class MethodReferences {
    static class Base {
        String name() { return "base"; }
    }

    static class Derived extends Base {
        String name() { return "derived"; }

        Supplier<String> inherited() { return super::name; }
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (RuntimeException exception) {
            System.out.println(exception);
        }
    }

    public static void main(String[] args) {
        Function<String, Integer> parse = Integer::parseInt;
        ToIntFunction<String> length = String::length;
        Supplier<Derived> make = Derived::new;
        IntFunction<int[]> array = int[]::new;
        Function<Base, String> name = Base::name;
        String text = "before";
        Supplier<String> bound = text::toUpperCase;
        text = "after";
        show(parse.apply("12"), length.applyAsInt(text), name.apply(make.get()), array.apply(3).length, bound.get());
        System.out.println(make.get().inherited().get());
        attempt(() -> name.apply(null));
        String none = null;
        attempt(() -> { Supplier<String> never = none::trim; });
    }
}
