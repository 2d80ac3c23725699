import java.util.Arrays;

public class StringSplitting {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        String[][] cases = {
            {"a,b,,c,,", ","}, {",a", ","}, {"", ","}, {",", ","}, {"abc", ""}, {" a  b ", "\\s+"},
            {"a.b", "."}, {"a.b", "\\."}, {"a|b", "|"}, {"/vm//3", "/"}, {"oneTwoThree", "(?=[A-Z])"}, {"a1b", "(\\d)"},
        };
        for (String[] each : cases)
            show(each[0].split(each[1]).length, Arrays.toString(each[0].split(each[1], -1)), Arrays.toString(each[0].split(each[1], 2)));
    }
}
