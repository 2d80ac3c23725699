import java.util.*;
import java.util.function.*;

public class VectorEnumeration {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        Vector<String> threads = new Vector<>(List.of("a", "b", "c", "d", "e"));
        for (Enumeration<String> each = threads.elements(); each.hasMoreElements(); ) threads.removeElement(each.nextElement());
        System.out.println(threads);
        Enumeration<String> open = threads.elements();
        threads.addElement("f");
        System.out.println(Collections.list(open));
        show(() -> open.nextElement());
        threads.removeAllElements();
        show(() -> threads.firstElement());
    }
}
