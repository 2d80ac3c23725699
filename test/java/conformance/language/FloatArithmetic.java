public class FloatArithmetic {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        float tenth = 0.1f, sum = 0, large = 16777216f;
        for (int i = 0; i < 10; i++) sum += tenth;
        show(sum, tenth * tenth, tenth / 3, tenth + 0.2f, tenth + 0.2, (double) tenth, tenth == 0.1);
        show(large + 1, large + 2, large % 0.7f, Float.MAX_VALUE * sum * 2, Float.MIN_VALUE * tenth, -tenth);
    }
}
