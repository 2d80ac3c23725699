import java.util.*;
import java.util.function.*;

public class RawVector {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        Vector raw = new Vector();
        raw.add("text");
        raw.add(3);
        raw.add(raw);
        System.out.println(raw.size() + " " + raw.get(1) + " " + raw);
        Enumeration each = raw.elements();
        System.out.println(((String) each.nextElement()).length());
        show(() -> (String) each.nextElement());
    }
}
