import java.util.*;
import java.util.function.*;

public class OverloadChoice {
    static String pick(long value) { return "long"; }
    static String pick(Integer value) { return "Integer"; }
    static String pick(Object value) { return "Object"; }
    static String pick(int... values) { return "int..."; }
    static String spread(Object... values) { return values == null ? "null" : "Object" + values.length; }
    static String spread(String first, String... rest) { return "String" + rest.length; }
    static <T> String generic(T value) { return "T"; }
    static <T extends Number> String generic(T value) { return "Number"; }
    static <T> String generic(List<T> value) { return "List"; }
    static String run(Runnable task) { return "Runnable"; }
    static <T> String run(Supplier<T> task) { return "Supplier"; }
    static String measure(ToIntFunction<String> function) { return "int"; }
    static String measure(Function<String, Integer> function) { return "boxed"; }
    static void nothing() {}
    static <T> T same(T value) { return value; }

    public static void main(String[] args) {
        System.out.println(pick(1) + pick('a') + pick((Integer) 1) + pick(1.0) + pick() + pick(1, 2) + pick((short) 1) + pick(same(1)));
        System.out.println(spread(1, "a") + spread((Object[]) null) + spread(new String[] {"a", "b"}) + spread(new int[2]) + spread());
        System.out.println(generic("a") + generic(1) + generic(new ArrayList<>()));
        System.out.println(run(() -> nothing()) + run(() -> same(1)) + run(() -> {}) + run(() -> 1) + run(OverloadChoice::nothing));
        System.out.println(run(() -> { throw new Error(); }) + run(() -> { while (true) {} }));
        System.out.println(measure((String text) -> text.length()) + measure(String::length) + measure((String text) -> Integer.valueOf(1)));
        List<Integer> numbers = new ArrayList<>(List.of(5, 0, 1));
        char one = 1;
        numbers.remove(one);
        numbers.remove(Integer.valueOf(5));
        System.out.println(numbers);
        boolean yes = args.length == 0;
        Integer none = null;
        System.out.println(yes ? 1 : 2.0);
        System.out.println(yes ? 'a' : 0);
        System.out.println(yes ? 'a' : args.length);
        System.out.println(yes ? none : null);
        System.out.println(yes ? (Integer) 1 : (Character) 'a');
        System.out.println(yes ? "text" : 1);
        System.out.println(same('a') + 1);
        Object boxed = switch (args.length) { case 0 -> 1; default -> 2.0; };
        var promoted = switch (args.length) { case 0 -> 1; default -> 2.0; };
        System.out.println(boxed + " " + promoted);
        Byte small = 1;
        Character letter = 97;
        small++;
        letter++;
        Object text = "a";
        text += "b";
        System.out.println(small + " " + letter + text + (int) (Object) 3 + (long) (Integer) 4 + (char) (letter + 1));
    }
}
