public class MathRounding {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        for (double value : new double[] {0.5, 1.5, 2.5, -0.5, -2.5, -2.6, 0.49999999999999994, 1e19, Double.NaN})
            show(Math.round(value), Math.round((float) value), Math.rint(value), Math.floor(value), Math.ceil(value), Math.signum(value));
    }
}
