import java.util.*;

public class KeyEquality {
    static class Plain {
        @Override public boolean equals(Object other) { return other instanceof Plain; }
    }

    public static void main(String[] args) {
        Set<Plain> set = new HashSet<>();
        Plain first = new Plain();
        System.out.println(set.add(first) + " " + set.add(new Plain()) + " " + set.add(first) + " " + set.size());
        Map<String, Integer> identities = new IdentityHashMap<>();
        identities.put("a", 1);
        identities.put(new String("a"), 2);
        System.out.println(identities.size() + " " + identities.get("a"));
        Map<Long, String> byLong = new HashMap<>(Map.of(1L, "one"));
        System.out.println(byLong.get(1) + " " + byLong.get(1L));
    }
}
