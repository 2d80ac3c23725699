import java.util.*;
import java.util.function.*;

public class SubLists {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        List<Integer> list = new ArrayList<>(List.of(9, 8, 7, 6, 5, 4, 3));
        List<Integer> middle = list.subList(1, 6);
        List<Integer> inner = middle.subList(1, 3);
        inner.add(0);
        Collections.sort(middle);
        System.out.println(list + " " + middle + " " + inner);
        middle.subList(0, 2).clear();
        System.out.println(list + " " + middle);
        show(() -> inner.size());
        list.add(1);
        show(() -> middle.get(0));
        show(() -> list.subList(3, 2));
        show(() -> list.subList(-1, 2));
        show(() -> list.subList(0, 20));
        show(() -> (ArrayList<Integer>) list.subList(0, 1));
    }
}
