import java.util.Arrays;
import java.util.List;

public class StringConversions {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        char[] letters = "hello".toCharArray();
        "XY".getChars(0, 2, letters, 1);
        show(new String(letters), String.valueOf(letters, 1, 3), String.valueOf((Object) null), String.valueOf(1.5f), String.valueOf('c'));
        show(Arrays.toString("Az".getBytes()), new String(new byte[] {72, 105}), "a\uD83D\uDE00".codePointCount(0, 3));
        show(String.join("-", "a", null, "c"), String.join(", ", List.of("x", "y")), String.join("-").isEmpty());
    }
}
