public class Varargs {
    static int count(Object... values) {
        return values == null ? -1 : values.length;
    }

    static long sum(int first, long... rest) {
        long total = first;
        for (long value : rest) total += value;
        return total;
    }

    static <T> String kind(T... values) {
        return values.getClass().getSimpleName();
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        show(count(), count(1, "a"), count((Object[]) null), count((Object) null), count(new int[3]), count(new String[3]));
        show(sum(1), sum(1, 2, 'a'), kind("a", "b"), kind(1));
    }
}
