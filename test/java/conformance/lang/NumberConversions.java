public class NumberConversions {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        Number[] numbers = {(byte) -1, (short) 300, 70000, 1L << 35, 2.9f, -1e20};
        for (Number number : numbers)
            show(number.byteValue(), number.shortValue(), number.intValue(), number.longValue(), number.floatValue(), number.doubleValue());
        show(Byte.MIN_VALUE, Short.MAX_VALUE, Integer.SIZE, Long.BYTES, Byte.toUnsignedInt((byte) -1));
        show(Boolean.parseBoolean("TRUE"), Boolean.valueOf("yes"), Boolean.parseBoolean(null), Boolean.logicalXor(true, true));
    }
}
