public class NarrowingCasts {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        double[] values = {3.99, -3.99, -0.5, 1e10, -1e10, 1e30, Double.NaN, 300.7, Double.NEGATIVE_INFINITY};
        for (double value : values) show((int) value, (long) value, (short) value, (byte) value, (int) (char) value, (float) value);
        long[] longs = {1L << 32, -1L, 0x7fffffbfffffffffL, 9007199791611905L, -9007199791611905L};
        for (long value : longs) show((int) value, (byte) value, (int) (char) value, (float) value, (double) value);
    }
}
