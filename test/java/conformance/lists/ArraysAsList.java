import java.util.*;
import java.util.function.*;

public class ArraysAsList {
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
        String[] array = {"c", "a", "b"};
        List<String> view = Arrays.asList(array);
        view.set(0, "d");
        Collections.sort(view);
        array[0] = "z";
        System.out.println(view + Arrays.toString(array) + view.indexOf("b") + view.subList(1, 3));
        show(() -> view.add("e"));
        show(() -> view.remove(0));
        show(() -> view.remove("b"));
        show(() -> view.remove("absent"));
        attempt(() -> view.clear());
        show(() -> (ArrayList<String>) view);
        System.out.println(Arrays.asList(new int[] {1, 2}).size());
    }
}
