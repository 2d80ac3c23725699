import java.util.*;
import java.util.stream.*;

class WildcardArguments {
    static class Job {}
    static class Batch extends Job {}
    static class Pool<T extends Job> {}

    static <T> void append(List<T> queue, T item) {}
    static <T extends Comparable<T>> List<? super T> widened(List<? super T> items) { return items; }

    void wrong(List<? extends Job> jobs, List<Integer> ids, Comparator<? super String> byName, List<? extends String> names) {
        String shown = ids.stream().collect(Collectors.joining(", "));
        append(jobs, new Job());
        Collections.sort(jobs);
        Collections.sort(ids, byName);
        List<Batch> batches = new ArrayList<>(jobs);
        Pool<? extends Batch> pool = new Pool<Job>();
        Set<String> unique = widened(widened(names));
    }
}
