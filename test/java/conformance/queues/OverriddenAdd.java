import java.util.*;

public class OverriddenAdd {
    public static void main(String[] args) {
        Queue<Integer> linked = new LinkedList<>() {
            @Override public boolean add(Integer element) { return !contains(element) && super.add(element); }
        };
        Queue<Integer> heap = new PriorityQueue<>() {
            @Override public boolean offer(Integer element) { return super.offer(-element); }
        };
        for (int element : new int[] {1, 2, 1}) {
            linked.offer(element);
            heap.add(element);
        }
        System.out.println(linked + " " + heap);
    }
}
