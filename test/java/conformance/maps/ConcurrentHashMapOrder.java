import java.util.*;
import java.util.concurrent.*;

public class ConcurrentHashMapOrder {
    public static void main(String[] args) {
        Map<Integer, Integer> map = new ConcurrentHashMap<>();
        for (int key = 0; key < 30; key++) {
            map.put(key * 20, key);
            System.out.println(map.values());
        }
        System.out.println(new ConcurrentHashMap<>(map).values());
        int visits = 0;
        for (int key : map.keySet()) if (visits++ < 40) map.put(key + 7, -1);
        System.out.println(visits + " " + map.keySet());
        Set<String> set = ConcurrentHashMap.newKeySet();
        System.out.println(set.add("a") + " " + set.add("a") + " " + set);
    }
}
