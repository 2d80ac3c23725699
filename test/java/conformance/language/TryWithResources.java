import java.util.Arrays;

public class TryWithResources {
    record Resource(String name, boolean fails) implements AutoCloseable {
        public void close() {
            System.out.println("close " + name);
            if (fails) throw new IllegalStateException(name);
        }
    }

    static int returning() {
        try (Resource only = new Resource("only", false); Resource none = null) {
            return 1;
        }
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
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
        System.out.println(returning());
        try (Resource a = new Resource("a", true); Resource b = new Resource("b", true)) {
            throw new RuntimeException("body");
        } catch (RuntimeException exception) {
            show(exception, Arrays.toString(exception.getSuppressed()));
        } finally {
            System.out.println("finally");
        }
        Resource existing = new Resource("existing", true);
        attempt(() -> {
            try (existing) {
                System.out.println("body");
            }
        });
    }
}
