import java.lang.annotation.*;

public class RareSyntax implements AutoCloseable {
    @Target({ElementType.TYPE_USE, ElementType.PARAMETER})
    @interface Checked {}

    static int count(String @Checked ... words) { return words.length; }

    public void close() { System.out.println("closed"); }

    void useSelf() {
        try (this) { System.out.println("using"); }
    }

    static int length(Object value) {
        search: while (!(value instanceof String text)) value = value.toString();
        return text.length();
    }

    static int assignedOnce(boolean early) {
        final int result;
        try {
            if (false) {
                result = 0;
                throw new IllegalStateException();
            }
        } catch (RuntimeException failure) {
            result = 1;
        }
        return 2;
    }

    public static void main(String[] args) {
        int total = 1, other;
        other = (total) += 2;
        (total) -= 1;
        System.out.println(total + " " + other + " " + 0x0.0p4000 + " " + 0x10000p-1080);
        record: for (;;) {
            yield: for (;;) break record;
        }
        try {
            System.out.println(count("a", "b") + " " + length(100) + " " + assignedOnce(true));
        } catch (@Checked IllegalStateException | @Checked ArithmeticException failure) {
            System.out.println(failure);
        }
        new RareSyntax().useSelf();
        // Invisible characters, as a paste from a PDF leaves them.
        int\u200b page\u00adCount = 3;
        System.out.println(page\u0001Count\u200b + 1);
    }
}
