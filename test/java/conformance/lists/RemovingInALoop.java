import java.util.*;
import java.util.concurrent.*;

public class RemovingInALoop {
    public static void main(String[] args) {
        for (int doomed = 0; doomed < 4; doomed++) {
            List<Integer> four = List.of(0, 1, 2, 3);
            List<Collection<Integer>> collections = List.of(new ArrayList<>(four), new LinkedList<>(four), new Vector<>(four),
                    new CopyOnWriteArrayList<>(four), new ArrayDeque<>(four), new PriorityQueue<>(four), new HashSet<>(four),
                    new TreeSet<>(four), new LinkedHashSet<>(four), new ConcurrentLinkedQueue<>(four));
            for (Collection<Integer> collection : collections) {
                String seen = "";
                try {
                    for (Integer element : collection) {
                        seen += element;
                        if (element == doomed) collection.remove(element);
                    }
                } catch (ConcurrentModificationException failure) {
                    seen += " fails";
                }
                System.out.println(collection.getClass().getSimpleName() + " " + seen + " " + collection);
            }
        }
    }
}
