public class StringStreams {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        show("hello".chars().filter(letter -> letter == 'l').count(), new StringBuilder("ab").chars().sum());
        "one\r\ntwo\n\nthree\n".lines().forEach(line -> System.out.println("[" + line + "]"));
        System.out.println("a\uD83D\uDE00".codePoints().max().getAsInt());
    }
}
