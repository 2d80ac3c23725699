public class IntegerBits {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        for (int value : new int[] {0, 1, -1, 1000, Integer.MIN_VALUE}) {
            show(Integer.toBinaryString(value), Integer.toHexString(value), Integer.toOctalString(value), Integer.toString(value, 36));
            show(Integer.bitCount(value), Integer.numberOfLeadingZeros(value), Integer.numberOfTrailingZeros(value), Integer.signum(value));
            show(Integer.highestOneBit(value), Integer.lowestOneBit(value), Integer.reverse(value), Integer.reverseBytes(value));
            show(Integer.rotateLeft(value, 5), Integer.rotateRight(value, 37), Integer.toUnsignedLong(value), Integer.compareUnsigned(value, 5));
        }
    }
}
