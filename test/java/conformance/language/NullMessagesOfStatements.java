import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class NullMessagesOfStatements {
    enum Mode { ON }

    String name;

    class Inner {
        int length() {
            return name.length();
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
        RuntimeException exception = null;
        Object lock = null;
        Mode mode = null;
        List<String> list = null;
        Map<String, Integer> counts = new HashMap<>();
        attempt(() -> { throw exception; });
        attempt(() -> { synchronized (lock) { System.out.println("inside"); } });
        attempt(() -> { switch (mode) { case ON: System.out.println("on"); } });
        attempt(() -> { for (String each : list) System.out.println(each); });
        attempt(() -> { int count = counts.get("key"); });
        attempt(() -> ((String) lock).isEmpty());
        attempt(() -> new NullMessagesOfStatements().new Inner().length());
        attempt(new Runnable() {
            public void run() {
                lock.hashCode();
            }
        });
    }
}
