import java.util.*;
import java.util.concurrent.*;

public class CollectionsOnOtherLists {
    static class Pile extends Stack<Integer> {
        @Override
        public boolean isEmpty() {
            return empty();
        }
    }

    static void attempt(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (NullPointerException | ClassCastException refusal) {
            System.out.println(refusal.getClass());
        } catch (Exception exception) {
            System.out.println(exception);
        }
    }

    public static void main(String[] args) {
        List<Integer> shared = new CopyOnWriteArrayList<>(List.of(1, 2, 3, 4));
        Collections.reverse(shared);
        for (int distance : new int[] {1, -6, 4, Integer.MIN_VALUE + 1}) {
            Collections.rotate(shared, distance);
            System.out.println(shared);
        }
        Collections.fill(shared, 0);
        Collections.copy(shared, List.of(9));
        System.out.println(shared);

        List<Integer> fixed = List.of(1);
        Collections.reverse(fixed);
        Collections.rotate(fixed, 3);
        Collections.rotate(List.of(), 3);

        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.add("a");
        System.out.println(Collections.disjoint(List.of("A"), names) + " " + Collections.disjoint(Set.of("A"), names));
        System.out.println(new Pile().isEmpty());
        attempt(() -> new ArrayList<>(List.of(1, 2)).subList(0, 1).addAll(5, List.of()));
    }
}
