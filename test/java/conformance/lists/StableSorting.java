import java.util.*;

public class StableSorting {
    record Job(int priority, int id) {}

    public static void main(String[] args) {
        Random random = new Random(4);
        for (int size : new int[] {0, 1, 7, 31, 32, 150}) {
            List<Job> jobs = new ArrayList<>();
            for (int id = 0; id < size; id++) jobs.add(new Job(random.nextInt(5), id));
            jobs.sort(Comparator.comparingInt(Job::priority));
            System.out.println(jobs.stream().map(Job::id).toList());
        }
    }
}
