import java.util.*;

public class Comparators {
    record Job(String name, int priority, double share) {}

    public static void main(String[] args) {
        List<Job> jobs = new ArrayList<>(List.of(new Job("b", 2, 0.5), new Job("a", 2, 0.25), new Job("c", 1, 0.5)));
        jobs.sort(Comparator.comparingInt(Job::priority).thenComparing(Job::name));
        System.out.println(jobs);
        jobs.sort(Comparator.comparingDouble(Job::share).reversed().thenComparingLong(Job::priority));
        System.out.println(jobs);
        jobs.sort(Comparator.comparing(Job::name, Comparator.reverseOrder()));
        System.out.println(jobs);
        List<String> names = Arrays.asList("b", null, "a");
        names.sort(Comparator.nullsFirst(Comparator.naturalOrder()));
        System.out.println(names);
        names.sort(Comparator.nullsLast(Comparator.<String>reverseOrder()));
        System.out.println(names + " " + Comparator.<String>naturalOrder().compare("a", "e"));
    }
}
