import java.util.*;

/** A generic class that creates itself with other arguments. */
public class OwnTypeParameters {
    static class Pair<A, B> {
        final A first;
        final B second;

        Pair(A first, B second) {
            this.first = first;
            this.second = second;
        }

        Pair<B, A> swapped() {
            return new Pair<B, A>(second, first);
        }

        Pair<List<A>, Pair<A, B>> wrapped() {
            return new Pair<List<A>, Pair<A, B>>(List.of(first), this);
        }
    }

    static class Queue<T> {
        class Cursor {}

        Queue<?>.Cursor any = null;

        boolean takesRawCursor() {
            any = new Queue().new Cursor();
            return any != null;
        }
    }

    public static void main(String[] args) {
        Pair<String, Integer> pair = new Pair<>("page", 4);
        System.out.println(pair.swapped().first + 1);
        System.out.println(pair.wrapped().first.get(0).length() + pair.wrapped().second.second);
        System.out.println(new Queue<String>().takesRawCursor());
    }
}
