import java.util.*;
import java.util.function.*;

public class StringJoiners {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        StringJoiner joiner = new StringJoiner(", ", "<", ">");
        System.out.println(joiner + " " + joiner.length());
        System.out.println(joiner.setEmptyValue("none"));
        joiner.add("a").add(null).add(new StringBuilder("b"));
        System.out.println(joiner.merge(new StringJoiner("-").add("x").add("y")).merge(new StringJoiner("+")));
        show(() -> new StringJoiner(null));
    }
}
