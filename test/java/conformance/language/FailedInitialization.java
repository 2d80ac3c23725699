public class FailedInitialization {
    static class Broken {
        static int value = Integer.parseInt("x");
    }

    static class Erring {
        static {
            if (true) throw new AssertionError("as it is");
        }
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        for (int round = 0; round < 2; round++) {
            try {
                System.out.println(Broken.value);
            } catch (ExceptionInInitializerError error) {
                show(error, error.getCause());
            } catch (NoClassDefFoundError error) {
                show(error);
            }
        }
        try {
            new Erring();
        } catch (Error error) {
            show(error);
        }
    }
}
