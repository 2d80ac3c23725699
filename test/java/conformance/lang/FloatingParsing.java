public class FloatingParsing {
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
        String[] texts = {"1.5", " -2e3 ", ".5", "5.", "1f", "NaN", "-Infinity", "1e999", "", "abc", "1.2.3", "1e", "0x10", "1,5"};
        for (String text : texts) attempt(() -> System.out.println(Double.parseDouble(text)));
        show(Float.parseFloat("0.1"), Double.valueOf("3"), Double.doubleToLongBits(-2), Float.floatToIntBits(1), Double.isNaN(0.0 / 0));
    }
}
