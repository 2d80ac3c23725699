import java.util.*;
import java.util.function.*;

public class TreeNavigation {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        TreeMap<Integer, String> cylinders = new TreeMap<>();
        show(() -> cylinders.firstKey());
        show(() -> cylinders.firstEntry());
        for (int cylinder : new int[] {58, 91, 160, 42, 118, 7, 131, 66}) cylinders.put(cylinder, "c" + cylinder);
        System.out.println(cylinders.floorKey(60) + " " + cylinders.ceilingEntry(60) + " " + cylinders.lowerKey(7) + " " + cylinders.higherKey(131));
        System.out.println(cylinders.headMap(66) + " " + cylinders.tailMap(118, false) + " " + cylinders.descendingKeySet());
        System.out.println(cylinders.pollFirstEntry() + " " + cylinders.pollLastEntry() + " " + cylinders.subMap(50, 100).values());
        show(() -> cylinders.headMap(66).put(70, "out"));
        show(() -> cylinders.subMap(9, 1));
        cylinders.tailMap(100).clear();
        System.out.println(cylinders + " " + new TreeMap<>(cylinders.descendingMap()) + " " + cylinders.clone());
    }
}
