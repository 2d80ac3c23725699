public class StringComparison {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        show("apple".compareTo("apricot"), "app".compareTo("apple"), "B".compareTo("a"), "B".compareToIgnoreCase("a"));
        show("Task".equalsIgnoreCase("tASK"), "a".equalsIgnoreCase(null), "a".equals('a'), "a".contentEquals(new StringBuffer("a")));
        show("".hashCode(), "hello world, again".hashCode(), String.CASE_INSENSITIVE_ORDER.compare("_", "A"));
    }
}
