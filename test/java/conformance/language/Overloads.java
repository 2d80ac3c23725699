public class Overloads {
    static String pick(long value) { return "long"; }
    static String pick(double value) { return "double"; }
    static String pick(Integer value) { return "Integer"; }
    static String pick(Object value) { return "Object"; }
    static String pick(String value) { return "String"; }
    static String pick(int... values) { return "varargs"; }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        Object hidden = "text";
        show(pick(1), pick('c'), pick(1f), pick(Integer.valueOf(1)), pick(Short.valueOf((short) 1)));
        show(pick("text"), pick(hidden), pick(), pick(1, 2), pick(true));
    }
}
