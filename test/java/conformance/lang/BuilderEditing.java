public class BuilderEditing {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        StringBuilder builder = new StringBuilder("hello world");
        System.out.println(builder.insert(0, 1.5).insert(3, ' ').delete(9, 99).deleteCharAt(0).replace(0, 2, "[]").reverse());
        builder.setCharAt(0, 'O');
        builder.setLength(4);
        show(builder, builder.charAt(1), builder.indexOf("l"), builder.lastIndexOf("l"), builder.substring(2), builder.isEmpty());
        builder.setLength(5);
        System.out.println((int) builder.charAt(4));
    }
}
