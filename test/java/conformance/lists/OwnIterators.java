import java.util.*;

public class OwnIterators {
    static class Countdown implements Iterator<Integer> {
        int left = 3;
        public boolean hasNext() { return left > 0; }
        public Integer next() { return left--; }
    }

    static class Letters implements Enumeration<Character> {
        char next = 'a';

        public boolean hasMoreElements() { return next < 'd'; }

        public Character nextElement() { return next++; }
    }

    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("done");
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        attempt(() -> new Countdown().remove());
        System.out.println(Collections.list(new Letters()));
        new Letters().asIterator().forEachRemaining(System.out::println);
    }
}
