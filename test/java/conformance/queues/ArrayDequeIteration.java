import java.util.*;

public class ArrayDequeIteration {
    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("done");
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        ArrayDeque<Integer> deque = new ArrayDeque<>(List.of(1, 2, 3));
        attempt(() -> { for (int element : deque) deque.addLast(element * 10); });
        attempt(() -> { for (int element : deque) deque.pollFirst(); });
        deque.addAll(List.of(1, 2, 3, 4));
        attempt(() -> { for (int element : deque) deque.pollLast(); });
        attempt(() -> deque.forEach(element -> deque.addLast(0)));
        System.out.println(deque + " " + deque.clone() + " " + deque.equals(deque.clone()));
    }
}
