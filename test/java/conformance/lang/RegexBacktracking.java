import java.util.*;

public class RegexBacktracking {

    public static void main(String[] args) throws Exception {
        System.out.println(
            Arrays.toString("a1b22c".split("(?<=\\d)(?=[a-z])")) +
                "aXbX".replaceAll("(?i)x", "\\$") +
                "/a/./b/../c".replaceAll("/[^/]+/\\.\\.", "").replace("/./", "/") +
                "ab".matches("(a|ab)*+") +
                "aa".matches("(?>a*)a") +
                "abab".matches("(ab)\\1") +
                "b".matches("(a)?b\\1")
        );
        System.out.println("a".repeat(40).matches("(a+)+b"));
        System.out.println("ab".repeat(400).matches("(a|b)*"));
        System.out.println("x".repeat(200000).matches(".*y?"));
        System.out.println("a b ".repeat(20000).split("\\s+").length);
        System.out.println("ab".repeat(20000).matches("(?:ab)*"));
    }
}
