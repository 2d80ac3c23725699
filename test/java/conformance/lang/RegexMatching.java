public class RegexMatching {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        String[][] cases = {
            {"123", "\\d+"}, {"12a", "\\d+"}, {"ab", "a|ab"}, {"a\n", "a$"}, {"a\nb", "a.b"}, {"a\nb", "(?s)a.b"},
            {"ABC", "(?i)[a-c]{3}"}, {"e", "[a-z&&[^aeiou]]"}, {"x", "[a-z&&[^aeiou]]"}, {"]-", "[]a-]+"}, {"a.b", "\\Qa.b\\E"},
            {"abab", "(ab)\\1"}, {"Hi!", "\\p{Upper}\\p{L}\\p{Punct}"}, {"\u00a0", "\\s"}, {"a-b_c", "[\\w-]+"}, {"a}", "a}"},
            {"5", "[^\\D]"}, {"a b", "a\\ b"}, {"A", "\\x41"},
        };
        for (String[] each : cases) show(each[1], each[0].matches(each[1]));
    }
}
