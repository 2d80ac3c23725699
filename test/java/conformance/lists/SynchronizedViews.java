import java.util.*;

public class SynchronizedViews {
    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("done");
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        List<Integer> list = Collections.synchronizedList(new ArrayList<>());
        Collections.addAll(list, 5, 3, 1, 0);
        list.remove(0);
        list.remove(Integer.valueOf(0));
        list.add(1, 7);
        list.sort(null);
        System.out.println(list + Arrays.toString(list.toArray(new Integer[0])) + list.stream().count());
        attempt(() -> { for (int element : list) list.add(element); });
        Map<String, Integer> map = Collections.synchronizedMap(new HashMap<>());
        map.merge("a", 1, Integer::sum);
        map.merge("a", 1, Integer::sum);
        Set<String> set = Collections.synchronizedSet(new HashSet<>(map.keySet()));
        System.out.println(map + " " + set.add("a") + " " + set.equals(map.keySet()) + " " + map.remove("a", 2));
    }
}
