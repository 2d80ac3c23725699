public class Literals {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        show(0x7fff_ffff, 0xffffffff, 017, 0b1010, 1_000L, 0x8000000000000000L, 1e3, .5f, 0x1.8p1, 1d);
        show('\u0041', (int) '\177', "tab\there", "quote\"\\", '\'', "\101\s|");
        String block = """
            first
              second \
            joined
            """;
        System.out.print(block);
    }
}
