public class BoxCache {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        Integer a = 127, b = 127, c = 128, d = 128;
        Long e = -128L, f = -128L, g = -129L, h = -129L;
        Character i = 'x', j = 'x';
        Double k = 1.0, l = 1.0;
        Boolean m = true;
        show(a == b, c == d, c.equals(d), c <= d, c == 128, e == f, g == h, i == j, k == l, m == Boolean.TRUE);
        show(a.equals(127L), e.equals(-128), Integer.valueOf(5) == Integer.valueOf("5"));
    }
}
