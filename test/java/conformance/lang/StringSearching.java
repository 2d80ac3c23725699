public class StringSearching {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        String text = "banana band";
        show(text.indexOf('n'), text.indexOf("an", 2), text.indexOf("x"), text.indexOf("", 99), text.indexOf('b', -4));
        show(text.lastIndexOf('b'), text.lastIndexOf("an", 7), text.lastIndexOf('b', -1), text.lastIndexOf(""));
        show(text.contains("na b"), text.startsWith("nan", 2), text.startsWith("", 12), text.endsWith("and"), text.isEmpty());
        show(text.regionMatches(7, "BAN", 0, 3), text.regionMatches(true, 7, "BAN", 0, 3), text.contains(new StringBuilder("d")));
    }
}
