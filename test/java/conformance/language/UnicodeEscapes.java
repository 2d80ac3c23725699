public class UnicodeEscapes {
    // An escape in a comment, caf\u00e9, and none in C:\\users.
    static int caf\u00e9 = 1;

    public static void main(String[] args) {
        System.out.println(café); // \u000a System.out.println("on a line of its own");
        System.out.println("\u0041\\u0041" + '\u005c'' + \u0022quoted\uu0022 + "\u005c\u005cu0041");
        System.out.\u0070rintln(2 \u002b 3);
    }
}
