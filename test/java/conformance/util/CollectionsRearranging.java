import java.util.*;

public class CollectionsRearranging {
    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("done");
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        List<Integer> list = new ArrayList<>(List.of(1, 2, 3, 4, 5, 2));
        Collections.swap(list, 0, 4);
        Collections.rotate(list, 2);
        System.out.println(list);
        Collections.rotate(list, -9);
        Collections.reverse(list);
        System.out.println(list + " " + Collections.frequency(list, 2) + " " + Collections.replaceAll(list, 2, 0));
        Collections.shuffle(list, new Random(3));
        Collections.copy(list, List.of(8, 8));
        System.out.println(list + " " + Collections.disjoint(list, Set.of(7)) + " " + Collections.list(Collections.enumeration(list)));
        attempt(() -> Collections.copy(list, Collections.nCopies(9, 1)));
        attempt(() -> Collections.swap(list, 0, 6));
        Collections.fill(list, 1);
        System.out.println(list);
    }
}
