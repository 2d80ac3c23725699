import java.util.*;
import java.util.function.*;

public class ObjectsHelpers {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        System.out.println(Objects.equals(null, null) + " " + Objects.equals("a", null) + " " + Objects.equals(1000, 1000) + " " + Objects.equals(1, 1L));
        System.out.println(Objects.hash(1, "a", null, 2.5) + " " + Objects.hashCode(null) + " " + Objects.hash());
        System.out.println(Objects.toString(null) + Objects.toString(null, "none") + Objects.isNull(1) + Objects.requireNonNullElse(null, "b"));
        System.out.println(Objects.deepEquals(new int[] {1}, new int[] {1}) + " " + Objects.compare("a", "c", Comparator.naturalOrder()));
        show(() -> Objects.requireNonNull(null));
        show(() -> Objects.requireNonNull(null, "task"));
        show(() -> Objects.requireNonNull(null, () -> "lazy"));
        show(() -> Objects.checkIndex(3, 3));
        show(() -> Objects.checkIndex(1L, 2L));
    }
}
