public class LongArithmetic {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        long max = Long.MAX_VALUE, min = Long.MIN_VALUE, big = 123456789012345L;
        int day = 24 * 60 * 60 * 1000;
        show(max + 1, min - 1, big * big, -min, min / -1, min % -1, big / -7, -big % 7);
        show(big << 65, big << -1, min >> 63, min >>> 63, -big >>> 0, ~big, 1 << big, 1L << big);
        show(day * 1000, day * 1000L, big & 0xffff, big | 1L << 62, big ^ max, big > max - 1);
    }
}
