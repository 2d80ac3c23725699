import java.util.List;
import java.util.Locale;

public class FormatText {
    public static void main(String[] args) {
        System.out.println(String.format("[%s] [%8s] [%-8s] [%.2s] [%S] [%s] [%s]", "a", 1.5, List.of(1), "abc", "up", null, 'c'));
        System.out.println(String.format("[%b] [%b] [%B] [%c] [%3c] [%h] [%%] [%5%]", null, "x", false, 65, 'z', "hi"));
        System.out.println("%2$s %1$s %s %s %<s".formatted("a", "b", "unused"));
        System.out.println(String.format(Locale.US, "%,.1f", 1234.56));
    }
}
