public class CustomCharSequence {
    record Repeated(char letter, int length) implements CharSequence {
        public char charAt(int index) { return letter; }
        public CharSequence subSequence(int start, int end) { return new Repeated(letter, end - start); }
        public String toString() { return String.valueOf(letter).repeat(length); }
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        CharSequence[] texts = {new Repeated('z', 3), "abc", new StringBuilder("xyz")};
        for (CharSequence text : texts) show(text.length(), text.charAt(1), text.subSequence(1, 3), text.isEmpty(), "zzzz".contains(text));
    }
}
