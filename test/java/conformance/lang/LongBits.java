public class LongBits {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        for (long value : new long[] {0, -1, 1L << 40 | 6, Long.MIN_VALUE}) {
            show(Long.toHexString(value), Long.toUnsignedString(value), Long.toString(value, 2), Long.hashCode(value));
            show(Long.bitCount(value), Long.numberOfLeadingZeros(value), Long.numberOfTrailingZeros(value), Long.highestOneBit(value));
            show(Long.reverse(value), Long.rotateLeft(value, 30), Long.sum(value, Long.MAX_VALUE), Long.max(value, 3));
        }
    }
}
