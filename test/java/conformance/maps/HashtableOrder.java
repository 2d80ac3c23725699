import java.util.*;

public class HashtableOrder {
    public static void main(String[] args) {
        Hashtable<Integer, String> table = new Hashtable<>();
        for (int key = -3; key < 60; key += 3) {
            table.put(key, "v");
            System.out.println(table.keySet());
        }
        table.forEach((key, value) -> System.out.print(key + " "));
        System.out.println(Collections.list(table.keys()) + " " + table.clone());
    }
}
