import java.util.*;
import java.util.function.*;

public class HashtableEnumeration {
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
        Hashtable<Integer, String> table = new Hashtable<>();
        for (int key = 0; key < 8; key++) table.put(key * 11 % 25, "v" + key);
        for (Enumeration<Integer> keys = table.keys(); keys.hasMoreElements(); ) {
            int key = keys.nextElement();
            if (key % 2 == 0) table.remove(key);
            System.out.print(key + " ");
        }
        System.out.println(table + " " + table.contains("v1") + " " + table.contains(11));
        Enumeration<String> values = table.elements();
        while (values.hasMoreElements()) values.nextElement();
        show(() -> values.nextElement());
        show(() -> new Hashtable<String, String>().keys().nextElement());
        attempt(() -> { for (int key : table.keySet()) table.remove(key); });
        Dictionary<Integer, String> dictionary = table;
        System.out.println(dictionary.size());
    }
}
