import java.util.function.Supplier;

public class LocalClasses {
    static Supplier<String> make(int depth, String label) {
        class Chain {
            String walk(int left) {
                return left == 0 ? label : left + new Chain().walk(left - 1);
            }
        }
        String suffix = "!";
        class Louder extends Chain {
            String walk(int left) {
                return super.walk(left) + suffix;
            }
        }
        return () -> new Louder().walk(depth);
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        Supplier<String> first = make(3, "a"), second = make(1, "b");
        show(first.get(), second.get());
    }
}
