public class FieldDefaults {
    static class Fields {
        byte small;
        char letter;
        long wide;
        float single;
        double precise;
        boolean flag;
        String text;
        static long shared;
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        Fields fields = new Fields();
        show(fields.small, (int) fields.letter, fields.wide, fields.single, fields.precise, fields.flag, fields.text);
        fields.wide--;
        fields.shared += 2;
        show(fields.wide, new Fields().wide, Fields.shared);
    }
}
