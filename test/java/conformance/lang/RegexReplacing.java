public class RegexReplacing {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (RuntimeException exception) {
            System.out.println(exception);
        }
    }

    public static void main(String[] args) {
        show("a1b22".replaceAll("\\d+", "<$0>"), "a1b22".replaceFirst("[0-9]", "\\$"), "abc".replaceAll("x*", "-"));
        show("John Smith".replaceAll("(\\w+) (?<last>\\w+)", "${last}, $10"), "aaa".replaceAll("a+?", "b"));
        show("cat concat".replaceAll("\\bcat\\b", "dog"), "a\nb\n".replaceAll("(?m)^", ">").replaceAll("$", "<").replace('\n', '/'));
        attempt(() -> "a".replaceAll("a", "$2"));
        attempt(() -> "a".replaceAll("a", "$"));
        attempt(() -> "a".replaceAll("a", "$x"));
        attempt(() -> "a".replaceAll("a", "\\"));
    }
}
