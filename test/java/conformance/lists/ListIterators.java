import java.util.*;
import java.util.function.*;

public class ListIterators {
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
        List<String> list = new LinkedList<>(List.of("a", "b", "c"));
        ListIterator<String> cursor = list.listIterator();
        attempt(() -> cursor.remove());
        show(() -> cursor.previous());
        while (cursor.hasNext()) {
            String letter = cursor.next();
            if (letter.equals("b")) cursor.add("b2");
            else cursor.set(letter.toUpperCase());
        }
        show(() -> cursor.next());
        while (cursor.hasPrevious()) System.out.print(cursor.previousIndex() + cursor.previous() + " ");
        cursor.remove();
        attempt(() -> cursor.remove());
        cursor.forEachRemaining(System.out::println);
    }
}
