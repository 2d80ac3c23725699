import java.util.ArrayList;
import java.util.List;

public class ExceptionsThroughLibrary {
    static class Broken {
        public String toString() {
            throw new IllegalStateException("in toString");
        }
    }

    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (RuntimeException exception) {
            System.out.println(exception);
        }
    }

    public static void main(String[] args) {
        List<Integer> numbers = new ArrayList<>(List.of(2, 1, 0));
        attempt(() -> numbers.forEach(number -> {
            try {
                System.out.println(2 / number);
            } finally {
                System.out.println("left " + number);
            }
        }));
        attempt(() -> System.out.println(List.of(new Broken())));
        attempt(() -> System.out.println("text" + new Broken()));
    }
}
