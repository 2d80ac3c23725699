import java.util.*;
import java.util.function.*;

public class ComparatorChains {
    record Job(String name, int priority, double load) {}

    static <T extends Comparable<? super T>> T largest(Collection<? extends T> all) {
        Iterator<? extends T> each = all.iterator();
        T best = each.next();
        while (each.hasNext()) {
            T next = each.next();
            if (next.compareTo(best) > 0) best = next;
        }
        return best;
    }

    public static void main(String[] args) {
        List<Job> jobs = new ArrayList<>(List.of(new Job("b", 2, 0.5), new Job("a", 2, 1.5), new Job("c", 1, 1)));
        jobs.sort(Comparator.comparing(Job::priority).reversed().thenComparing(Job::name));
        System.out.println(jobs);
        jobs.sort(Comparator.comparingInt((Job job) -> job.priority()).thenComparingDouble(job -> -job.load()));
        System.out.println(jobs);
        jobs.sort(Comparator.<Job, String>comparing(job -> job.name()).thenComparing((x, y) -> x.priority() - y.priority()));
        Collections.sort(jobs, Comparator.comparing(job -> job.name(), Comparator.reverseOrder()));
        System.out.println(jobs);
        jobs.sort(Comparator.comparing(Job::name, Comparator.nullsFirst(String::compareTo)).thenComparing(job -> job.load()));
        System.out.println(Collections.max(jobs, Comparator.comparing(job -> job.load())).name().length());
        PriorityQueue<Job> queue = new PriorityQueue<>((x, y) -> y.name().compareTo(x.name()));
        queue.addAll(jobs);
        PriorityQueue<int[]> pairs = new PriorityQueue<>(4, Comparator.comparingInt(pair -> pair[1]));
        pairs.add(new int[] {1, 2});
        TreeMap<String, Integer> counts = new TreeMap<>(Collections.reverseOrder());
        counts.merge("a", 1, Integer::sum);
        counts.compute("b", (key, old) -> old == null ? 5 : old + 1);
        List<Map.Entry<String, Integer>> entries = new ArrayList<>(counts.entrySet());
        entries.sort(Map.Entry.<String, Integer>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()));
        entries.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
        entries.sort(Comparator.comparing(Map.Entry::getKey));
        System.out.println(queue.peek() + " " + entries + " " + largest(counts.values()) + pairs.peek()[0]);
        int least = Collections.min(counts.values());
        long widened = Collections.max(Arrays.asList(1, 2, 3));
        Function<Integer, Function<Integer, Integer>> add = x -> y -> x + y;
        BinaryOperator<Integer> larger = BinaryOperator.maxBy(Comparator.naturalOrder());
        System.out.println(add.apply(least).andThen(sum -> sum * 2.0).apply(larger.apply(3, (int) widened)));
    }
}
