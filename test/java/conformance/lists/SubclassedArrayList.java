import java.util.*;

public class SubclassedArrayList {
    static class Bounded<E> extends ArrayList<E> {
        int refused;

        @Override public boolean add(E element) {
            if (size() < 3) return super.add(element);
            refused++;
            return false;
        }

        void dropFirstTwo() { removeRange(0, 2); }
    }

    public static void main(String[] args) {
        Bounded<Integer> list = new Bounded<>();
        Collections.addAll(list, 1, 2, 3, 4);
        list.addAll(List.of(5, 6));
        Bounded<Integer> copy = (Bounded<Integer>) list.clone();
        list.dropFirstTwo();
        System.out.println(list + " " + copy + " " + copy.refused);
    }
}
