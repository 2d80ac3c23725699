import java.util.*;

public class PriorityChangedInPlace {
    public static void main(String[] args) {
        PriorityQueue<int[]> queue = new PriorityQueue<>(11, (left, right) -> left[0] - right[0]);
        List<int[]> jobs = new ArrayList<>();
        for (int id = 0; id < 9; id++) jobs.add(new int[] {id * 4 % 9, id});
        queue.addAll(jobs);
        for (int[] job : jobs) if (job[1] % 2 == 0) job[0] = 9 - job[0];
        while (!queue.isEmpty()) System.out.println(Arrays.toString(queue.poll()));
    }
}
