import java.util.*;
import java.util.function.*;

public class ImmutableLists {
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
        List<String> list = List.of("a", "b", "c");
        show(() -> list.add("d"));
        show(() -> list.remove("absent"));
        attempt(() -> list.sort(null));
        show(() -> list.contains(null));
        show(() -> List.of("a", null));
        show(() -> list.subList(1, 3) + " " + list.indexOf("c") + " " + list.equals(new Vector<>(list)) + " " + list.hashCode());
        attempt(() -> { Iterator<String> each = list.iterator(); each.next(); each.remove(); });
        show(() -> List.copyOf(new TreeSet<>(list)));
        show(() -> List.of(new String[] {"x", "y"}).size() + " " + List.of() + List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11));
        show(() -> (ArrayList<String>) list);
    }
}
