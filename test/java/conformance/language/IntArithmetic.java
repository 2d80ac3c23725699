public class IntArithmetic {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        int max = Integer.MAX_VALUE, min = Integer.MIN_VALUE, seven = 7, zero = 0;
        show(max + 1, min - 1, max * max, -min, min / -1, min % -1);
        show(seven / 2, -seven / 2, seven % -2, -seven % 2, -seven % 7, -zero, zero * -5);
        show(seven << 33, seven << -1, min >> 31, min >>> 31, -1 >>> zero, ~seven);
        show(seven & 3, seven | 8, seven ^ -1, 1.0 / (-seven % 7), 1.0 / (zero / -seven));
    }
}
