import java.util.*;
import java.util.function.*;

public class CopiesAndCapacities {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        HashMap<Integer, Integer> roomy = new HashMap<>(100);
        for (int key : new int[] {70, 3, 35, 18, 130}) roomy.put(key, 0);
        System.out.println(roomy + " " + roomy.clone() + " " + new HashMap<>(roomy) + " " + new Hashtable<>(roomy));
        System.out.println(new HashSet<>(roomy.keySet()) + " " + new HashSet<>(roomy.keySet()).clone() + " " + new LinkedHashMap<>(roomy));
        show(() -> new HashMap<>(-1));
        show(() -> new HashMap<>(1, 0f));
        show(() -> new Hashtable<>(-1));
    }
}
