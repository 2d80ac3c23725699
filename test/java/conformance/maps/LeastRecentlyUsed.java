import java.util.*;

public class LeastRecentlyUsed {
    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("done");
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        Map<Integer, String> cache = new LinkedHashMap<>(16, 0.75f, true) {
            @Override protected boolean removeEldestEntry(Map.Entry<Integer, String> eldest) {
                if (size() > 3) System.out.println("evicting " + eldest);
                return size() > 3;
            }
        };
        for (int page : new int[] {1, 2, 3, 1, 4, 5, 1, 2}) {
            if (cache.get(page) == null) cache.put(page, "p" + page);
            System.out.println(cache.keySet());
        }
        cache.computeIfAbsent(9, page -> "nine");
        cache.containsKey(1);
        attempt(() -> { for (int page : cache.keySet()) cache.get(page); });
        System.out.println(cache);
    }
}
