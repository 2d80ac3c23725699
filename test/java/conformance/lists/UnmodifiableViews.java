import java.util.*;
import java.util.function.*;

public class UnmodifiableViews {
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
        List<Integer> list = new ArrayList<>(List.of(1, 2));
        List<Integer> view = Collections.unmodifiableList(list);
        list.add(3);
        System.out.println(view + " " + view.equals(list) + " " + list.equals(view) + " " + Collections.unmodifiableCollection(list).equals(list));
        show(() -> view.removeIf(element -> false));
        attempt(() -> { ListIterator<Integer> cursor = view.listIterator(1); System.out.println(cursor.next() + " " + cursor.nextIndex()); cursor.set(5); });
        Map<String, Integer> map = Collections.unmodifiableMap(new TreeMap<>(Map.of("a", 1, "b", 2)));
        show(() -> map.put("c", 3));
        show(() -> map.keySet().remove("a"));
        show(() -> map.entrySet().iterator().next().setValue(4));
        show(() -> map + " " + map.values() + map.getOrDefault("z", 0));
    }
}
