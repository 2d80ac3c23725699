import java.util.*;

public class TreeEntryAfterRemoval {
    public static void main(String[] args) {
        TreeMap<Integer, String> map = new TreeMap<>();
        for (int key = 1; key <= 7; key++) map.put(key, "v" + key);
        for (Iterator<Map.Entry<Integer, String>> each = map.entrySet().iterator(); each.hasNext(); ) {
            Map.Entry<Integer, String> entry = each.next();
            if (entry.getKey() % 2 == 0) each.remove();
            System.out.println(entry);
        }
        System.out.println(map);
    }
}
