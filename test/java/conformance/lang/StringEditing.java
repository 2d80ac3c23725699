public class StringEditing {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        String text = " \tMixed Case\u2003";
        show(text.trim().length(), text.strip(), text.stripLeading().length(), text.stripTrailing(), " \n".isBlank());
        show(text.strip().toUpperCase(), "ABC".toLowerCase(), "ab".repeat(3), "ab".concat("cd").substring(1, 3));
        show("a.b.c".replace('.', '$'), "aaa".replace("aa", "$&"), "ab".replace("", "-"), "".replace("", "-"));
        System.out.print("a\n b".indent(2) + "  a\n b\n".indent(-1));
    }
}
