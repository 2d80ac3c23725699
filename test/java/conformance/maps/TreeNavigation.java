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
        for (int cylinder : new int[] {53, 98, 183, 37, 122, 14, 124, 65}) cylinders.put(cylinder, "c" + cylinder);
        System.out.println(cylinders.floorKey(60) + " " + cylinders.ceilingEntry(60) + " " + cylinders.lowerKey(14) + " " + cylinders.higherKey(124));
        System.out.println(cylinders.headMap(65) + " " + cylinders.tailMap(122, false) + " " + cylinders.descendingKeySet());
        System.out.println(cylinders.pollFirstEntry() + " " + cylinders.pollLastEntry() + " " + cylinders.subMap(50, 100).values());
        show(() -> cylinders.headMap(65).put(70, "out"));
        show(() -> cylinders.subMap(9, 1));
        cylinders.tailMap(100).clear();
        System.out.println(cylinders + " " + new TreeMap<>(cylinders.descendingMap()) + " " + cylinders.clone());
    }
}
