import java.util.*;

public class RegexGroups {

    public static void main(String[] args) throws Exception {
        System.out.println("a1".replaceAll("(?<w>[a-z])(\\d)", "$2${w}$10"));
        for (String r : new String[] { "a{2,1}", "\\k<x>", "a**", "(?<=a*)b" })
            try {
                System.out.println("ab".replaceAll(r, ""));
            } catch (Exception e) {
                System.out.println(e.getMessage());
            }
        System.out.println("a\\Eb.".matches(java.util.regex.Pattern.quote("a\\Eb.")));
        System.out.println("😀a".replaceAll(".", "x") + "😀a".split("").length + "a\r\nb".split("\\R").length);
    }
}
