import java.util.*;
import java.util.function.*;

public class VectorLegacyMethods {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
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
        Vector<Integer> vector = new Vector<>(2, 3);
        for (int i = 0; i < 6; i++) {
            vector.addElement(i % 3);
            System.out.print(vector.capacity() + " ");
        }
        System.out.println(vector.indexOf(1, 2) + " " + vector.lastIndexOf(2, 4) + " " + vector.lastElement());
        show(() -> vector.elementAt(6));
        show(() -> vector.lastIndexOf(1, 6));
        attempt(() -> vector.insertElementAt(1, 9));
        attempt(() -> vector.removeElementAt(-2));
        attempt(() -> vector.copyInto(new Object[2]));
        Integer[] copy = new Integer[] {9, 9, 9, 9, 9, 9, 9};
        vector.copyInto(copy);
        vector.setSize(8);
        vector.trimToSize();
        System.out.println(Arrays.toString(copy) + vector + vector.capacity() + vector.clone());
    }
}
