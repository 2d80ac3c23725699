import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

public class BlockingQueues {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) throws Exception {
        BlockingQueue<Integer> bounded = new LinkedBlockingQueue<>(2);
        bounded.put(1);
        System.out.println(bounded.offer(2) + " " + bounded.offer(3) + " " + bounded.remainingCapacity());
        show(() -> bounded.add(4));
        System.out.println(bounded.take());
        BlockingQueue<Integer> ordered = new PriorityBlockingQueue<>(List.of(5, 3, 9, 1));
        for (int element : ordered) ordered.put(element + 1);
        List<Integer> drained = new ArrayList<>();
        System.out.println(ordered.drainTo(drained, 3) + " " + drained + " " + ordered);
        BlockingQueue<Integer> fixed = new ArrayBlockingQueue<>(2);
        fixed.add(1);
        fixed.put(2);
        show(() -> fixed.add(3));
        System.out.println(fixed + " " + fixed.remainingCapacity());
        for (int element : fixed) fixed.remove(element);
        System.out.println(fixed);
    }
}
