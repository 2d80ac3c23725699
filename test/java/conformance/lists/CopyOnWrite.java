import java.util.*;
import java.util.concurrent.*;

public class CopyOnWrite {
    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("done");
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        CopyOnWriteArrayList<String> list = new CopyOnWriteArrayList<>(new String[] {"a", "b"});
        for (String letter : list) list.add(letter + letter);
        System.out.println(list + " " + list.addIfAbsent("a") + " " + list.addIfAbsent("c"));
        attempt(() -> { Iterator<String> each = list.iterator(); each.next(); each.remove(); });
        list.removeIf(text -> text.length() > 1);
        System.out.println(list + " " + list.equals(List.of("a", "b", "c")));
    }
}
