import java.util.ArrayList;
import java.util.List;

public class ExtendingLibraryClasses {
    static class Logged extends ArrayList<String> {
        int adds;

        public boolean add(String text) {
            adds++;
            return super.add(text + adds);
        }
    }

    static class Fraction extends Number {
        public int intValue() { return 300; }
        public long longValue() { return 300; }
        public float floatValue() { return 300.5f; }
        public double doubleValue() { return 300.5; }
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        List<String> list = new Logged() {{ add("a"); }};
        list.add("b");
        show(list, ((Logged) list).adds, new Fraction().byteValue());
    }
}
