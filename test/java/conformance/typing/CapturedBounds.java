import java.io.Serializable;
import java.util.*;

public class CapturedBounds {
    static class Slot<T extends CharSequence & Serializable> {
        T value;

        class View {
            T get() { return value; }
        }
    }

    static <T> T fitting(List<? super T> first, List<? super T> second, T value) { return value; }

    static <T> List<T> flatten(List<? extends List<? extends T>> lists) {
        List<T> all = new ArrayList<>();
        for (List<? extends T> list : lists) all.addAll(list);
        return all;
    }

    static <T> T either(T first, T second) { return first; }
    static <T> int sizeOf(List<T> list) { return list.size(); }
    static List<Integer> lengths(List<String> names) { return new ArrayList<>(List.of(names.size())); }

    public static void main(String[] args) {
        Slot<String> slot = new Slot<>();
        slot.value = "frame";
        Slot<?> unknown = slot;
        var value = unknown.value;
        Serializable stored = value;
        Slot<?>.View view = slot.new View();
        System.out.println(value.length() + " " + stored + " " + view.get().charAt(0));

        List<? super Object> anything = new ArrayList<Object>();
        List<Object> objects = anything;
        List<? extends Number> numbers = List.of(1.5);
        System.out.println(objects + " " + Optional.of(numbers.get(0)).orElse(2));

        List<? super String> wide = new ArrayList<Object>();
        List<? super CharSequence> wider = new ArrayList<Object>();
        System.out.println(fitting(wide, wider, null) == null);

        List<? extends List<? extends Number>> nested = List.of(List.of(1), List.of(2L));
        Iterator<Number> each = flatten(nested).iterator();
        System.out.println(each.next());

        List<Integer> ints = List.of(1, 2);
        List<Long> longs = List.of(3L);
        System.out.println(sizeOf(either(ints, longs)));

        List raw = new ArrayList();
        List<String> erased = lengths(raw);
        System.out.println(erased.size());
        EnumMap modes = new EnumMap(java.math.RoundingMode.class);
        Object key = java.math.RoundingMode.UP;
        System.out.println(modes.put(key, 1));
    }
}
