import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

public class ConcurrentQueueIteration {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        Queue<Integer> queue = new ConcurrentLinkedQueue<>(List.of(1, 2, 3));
        for (int element : queue) {
            if (element < 3) queue.add(element + 10);
            if (element == 1) queue.remove(2);
            System.out.print(element + " ");
        }
        System.out.println(queue);
        show(() -> queue.add(null));
    }
}
