import java.util.*;
import java.util.stream.*;

public class Sources {
    public static void main(String[] args) {
        System.out.println(Stream.iterate(1, number -> number * 2).limit(6).toList() + " " + Stream.iterate("a", text -> text.length() < 4, text -> text + "b").toList());
        int[] calls = {0};
        System.out.println(Stream.generate(() -> calls[0]++).limit(3).toList() + " " + calls[0]);
        System.out.println(Stream.concat(Stream.of(1), Stream.of(2, 3)).toList() + " " + Stream.empty().count() + Stream.ofNullable(null).count());
        System.out.println(Arrays.stream(new String[] {"a", "b", "c"}, 1, 3).toList() + " " + new TreeMap<>(Map.of(1, "x")).entrySet().stream().toList());
        Iterator<Integer> each = Stream.of(1, null).iterator();
        System.out.println(each.next() + " " + each.hasNext() + " " + each.next() + " " + each.hasNext());
    }
}
