public class RecordConstructors {
    record Range<T>(int low, int high, T label) {
        static int made;

        Range {
            if (low > high) throw new IllegalArgumentException(low + " > " + high);
            high = Math.min(high, 10);
            made++;
        }

        Range(T label) {
            this(0, 99, label);
        }

        public int low() {
            return -low;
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
        show(new Range<>("all"), new Range<>(2, 3, 1.5).low(), Range.made);
        attempt(() -> new Range<>(2, 1, null));
    }
}
