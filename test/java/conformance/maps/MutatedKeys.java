import java.util.*;

public class MutatedKeys {
    static class Key {
        int id;

        Key(int id) { this.id = id; }

        @Override public int hashCode() { return id; }

        @Override public boolean equals(Object other) { return other instanceof Key key && key.id == id; }

        @Override public String toString() { return "K" + id; }
    }

    public static void main(String[] args) {
        List<Key> keys = new ArrayList<>();
        for (int id = 0; id < 12; id++) keys.add(new Key(id * 5 % 12));
        Set<Key> hashed = new HashSet<>(keys);
        TreeSet<Key> sorted = new TreeSet<>(Comparator.comparingInt(key -> key.id));
        sorted.addAll(keys);
        for (int index = 0; index < 12; index += 3) keys.get(index).id += 6;
        for (Key key : keys) System.out.println(key + " " + hashed.remove(key) + " " + sorted.remove(key));
        System.out.println(hashed + " " + sorted);
    }
}
