public class StringIdentity {
    static final String PREFIX = "ab";

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        String whole = "abc", part = "ab";
        show(whole == "abc", whole == PREFIX + "c", whole == part + "c", whole == (part + "c").intern());
        show(whole == new String(whole), whole == whole.substring(0), whole == whole.trim(), whole == whole.toString());
        show(whole == whole + "", whole == String.valueOf(whole), whole == whole.concat(""));
    }
}
