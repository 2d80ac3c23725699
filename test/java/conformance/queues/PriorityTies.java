import java.util.*;

public class PriorityTies {
    record Job(int priority, char name) {}

    public static void main(String[] args) {
        PriorityQueue<Job> ready = new PriorityQueue<>(Comparator.comparingInt(Job::priority));
        for (char name = 'a'; name <= 'n'; name++) ready.add(new Job(name % 3, name));
        for (Job job : ready) System.out.print(job.name());
        ready.remove(new Job('e' % 3, 'e'));
        PriorityQueue<Job> copy = new PriorityQueue<>(ready);
        System.out.println("");
        while (!copy.isEmpty()) System.out.print(copy.poll().name());
        System.out.println(ready.size());
    }
}
