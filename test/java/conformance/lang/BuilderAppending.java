import java.util.List;

public class BuilderAppending {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        StringBuilder builder = new StringBuilder();
        builder.append(1).append('c').append(2L).append(1.5f).append(1e10).append(true).append((String) null);
        builder.append(new char[] {'x', 'y'}).append(List.of(1)).append("abcdef", 1, 3).append((byte) 7).appendCodePoint(65);
        show(builder, builder.length(), builder.capacity(), new StringBuilder('a').length(), new StringBuilder("abc").capacity());
        StringBuffer buffer = new StringBuffer("ab");
        show(buffer.append(buffer), buffer.equals(new StringBuffer("abab")), buffer.compareTo(new StringBuffer("b")));
    }
}
