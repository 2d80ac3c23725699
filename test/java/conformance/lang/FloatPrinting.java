public class FloatPrinting {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        show(1f, 0.1f, 1e7f, 1.0e10f, 3.4e38f, 1f / 3, 16777216f, 123456792f, 2.2E-44f, 0.001f, 1.17549435E-38f);
        show(Float.MAX_VALUE, Float.MIN_VALUE, 2.0E-3f, 1.0E-5f, 33554448f, 1.23456794E17f, 8.589973E9f, Float.NaN);
    }
}
