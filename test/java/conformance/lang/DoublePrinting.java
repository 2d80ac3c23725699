public class DoublePrinting {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        show(1.0, 100.0, 1234567.0, 9999999.999, 1e7, 12345678.9, 0.001, 0.00099, 1.0 / 3, 2e-3, -0.0, 1e21, 1e22);
        show(2e23, 1e23, 8.41e21, 2.0E-44, 5.684341886080802E-14, 1.0E17, 1.2345678901234567E18, 9007199254740993.0);
        show(Double.MAX_VALUE, Double.MIN_VALUE, Double.MIN_NORMAL, 2 * Double.MIN_VALUE, 0.01, 0.1, 0.009999999999999998);
    }
}
