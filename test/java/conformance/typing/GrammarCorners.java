import java.util.*;;

public class GrammarCorners {
    static int size = 7, table[] = {1, 2,}, grid[][] = {{}, {3}};

    @interface Note { int value() default 1; }

    static int[] pair()[] { return new int[][] {{1}}; }

    @Note(2)
    @SuppressWarnings({"unchecked", "unused"})
    public static void main(final String... args) {
        int a = 10, b = 3, c = 2, record = 1, var = 2, open = 3, to = 4, when = 5;
        System.out.println((a) - b * c);
        System.out.println((a) + b * c - (a) - b);
        System.out.println(c * (GrammarCorners.size) - 1 - b);
        System.out.println((double) (a) - b / c + -(a) - b * c);
        System.out.println((table.length) - b-- + (a) - -b++ + " " + b);
        System.out.println((int) -2.5 * c + (a) * b + ((a) & b) + (a < b == c > a ? 1 : 0));
        System.out.println(-a++ + ~b-- + " " + a + " " + b + (record + var + open + to + when));
        System.out.println(1__0 + 0_7 + 0x7fff_ffff + 0b1_1 + 017L + " " + 00f + 09.5 + 1e1f + 0x1.8p1 + .5 + 1_0.0_1);
        System.out.println(-2147483648 + " " + -9223372036854775808L + 0xFFFFFFFF + (1 << 33) + (1L << 33) + (-1 >>> 28));
        System.out.println("\uuu0041\101\s\\u0041" + '\u0041' + '\'' + '"' + "/* not */ // a comment");
        System.out.println("""
            one "quoted" \
            two
              three\tfour
            """);
        (a) = 4;
        (table[0])++;
        switch (a) { case 4: int late; default: late = 2; a += late; };
        outer: for (int i = 0, j = 5; ; i++, j--) { inner: { if (i < j) break inner; break outer; } a++; }
        do a++; while (a < 0);
        List<List<Integer>>[] nested = new List[1];
        System.out.println(a + " " + table[0] + grid[1][0] + pair()[0][0] + nested.length + int[].class.getSimpleName());
    }
}
