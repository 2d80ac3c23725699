import java.util.*;
import java.util.concurrent.*;

public class BoundedQueues {

    enum S {
        A {},
        B,
        C,
    }

    public static void main(String[] args) throws Exception {
        System.out.println(EnumSet.range(S.A, S.B));
        try {
            EnumSet.range(S.C, S.B);
        } catch (Exception e) {
            System.out.println(e);
        }
        BlockingQueue<Integer> q = new ArrayBlockingQueue<>(2);
        q.add(1);
        q.put(2);
        try {
            q.add(3);
        } catch (Exception e) {
            System.out.println(e);
        }
        System.out.println(q + "" + q.remainingCapacity());
        for (int x : q) q.remove(x);
        System.out.println(q);
        System.out.println(Math.floorDiv(-7L, 2));
        System.out.println(new PriorityQueue<>(new TreeSet<>(List.of(2, 1))));
    }
}
