public class RandomBitsPrinting {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        long bits = 1;
        for (int line = 0; line < 150; line++) {
            bits = bits * 6364136223846793005L + 1442695040888963407L;
            double everyday = (bits >>> 11) / (double) (1L << line % 62);
            show(Double.longBitsToDouble(bits), Float.intBitsToFloat((int) (bits >> 32)), everyday, (float) everyday, Math.pow(2, line * 7 - 500));
        }
    }
}
