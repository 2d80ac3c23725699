import java.util.*;

public class DiskSweep {

    public static void main(String[] args) throws Exception {
        TreeMap<Integer, Deque<String>> q = new TreeMap<>();
        int n = 0;
        for (int c : new int[] { 91, 160, 42, 118, 7, 131, 58, 73, 42 })
            q.computeIfAbsent(c, k -> new ArrayDeque<>()).add("r" + n++);
        int head = 50;
        System.out.println(
            q.headMap(head, true).descendingMap() +
                " " +
                q.tailMap(head).firstKey() +
                q.navigableKeySet().subSet(30, 70)
        );
        while (!q.isEmpty()) {
            var e = Optional.ofNullable(q.ceilingEntry(head)).orElseGet(q::firstEntry);
            head = e.getKey();
            System.out.print(e.getValue().poll() + " ");
            q.values().removeIf(Collection::isEmpty);
        }
        try {
            int k = q.floorKey(1);
        } catch (NullPointerException e) {
            System.out.println(e.getMessage());
        }
        try {
            q.firstKey();
        } catch (NoSuchElementException e) {
            System.out.println(e);
        }
    }
}
