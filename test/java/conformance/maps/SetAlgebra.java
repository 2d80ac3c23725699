import java.util.*;

public class SetAlgebra {
    public static void main(String[] args) {
        Set<Integer> first = new HashSet<>(List.of(1, 20, 33, 4));
        Set<Integer> second = new LinkedHashSet<>(List.of(33, 5, 1));
        Set<Integer> union = new TreeSet<>(first);
        union.addAll(second);
        Set<Integer> common = new HashSet<>(first);
        common.retainAll(second);
        second.removeAll(first);
        System.out.println(union + " " + common + " " + second + " " + union.containsAll(first));
        System.out.println(common.equals(Set.of(1, 33)) + " " + common.equals(List.of(1, 33)) + " " + union.hashCode() + " " + Set.of("a").equals(new TreeSet<>(second)));
    }
}
