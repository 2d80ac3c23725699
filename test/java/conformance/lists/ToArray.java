import java.util.*;
import java.util.function.*;

public class ToArray {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        List<String> list = new ArrayList<>(List.of("a", "b"));
        String[] roomy = {"1", "2", "3", "4"};
        System.out.println((list.toArray(roomy) == roomy) + Arrays.toString(roomy));
        System.out.println(list.toArray(new String[0]).length + " " + list.toArray(String[]::new)[1]);
        show(() -> (String[]) list.toArray());
        try {
            list.toArray(new Integer[2]);
        } catch (ArrayStoreException failure) {
            System.out.println("refused");
        }
    }
}
