import java.io.Serializable;
import java.util.*;
import java.util.stream.*;

public class SharedBounds {
    static class Entry { int page = 7; }

    // The map's own Entry is not inherited, so this is the class above.
    static class Table extends Hashtable<Integer, Entry> { Entry first = new Entry(); }

    static <T> List<T> merged(List<? extends T> first, List<? extends T> second, Comparator<? super T> order) {
        return Stream.concat(first.stream(), second.stream()).sorted(order).collect(Collectors.toList());
    }

    static <T> T either(boolean isFirst, List<? extends T> first, List<? extends T> second) {
        var chosen = isFirst ? first.get(0) : second.get(0);
        return chosen;
    }

    public static void main(String[] args) {
        List<Number> all = merged(List.of(3, 1), List.of(2.5), Comparator.comparingDouble(Number::doubleValue));
        System.out.println(all + " " + either(false, all, List.of("text")) + " " + new Table().first.page);

        Object text = "frame";
        System.out.println(((Comparable<String> & java.lang.CharSequence & Serializable) (String) text).length());
        try {
            System.out.println((CharSequence & Map.Entry<?, ?>) (Object) text);
        } catch (ClassCastException failure) {
            System.out.println("no entry");
        }
        boolean isDirty = true, isValid = false;
        if (isDirty & isValid) (all).clear();
        System.out.println(all.size());
    }
}
