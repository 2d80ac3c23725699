public class IntegerParsing {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (RuntimeException exception) {
            System.out.println(exception);
        }
    }

    public static void main(String[] args) {
        String[] texts = {"42", "-0", "+7", "-2147483648", "2147483648", "", "-", " 1", "1.0", "1_0", null};
        for (String text : texts) attempt(() -> System.out.println(Integer.parseInt(text)));
        show(Integer.parseInt("-fF", 16), Long.parseLong("9223372036854775807"), Integer.decode("0x1f"), Integer.decode("-010"));
        attempt(() -> Integer.parseInt("2", 2));
        attempt(() -> Integer.parseInt("1", 99));
        attempt(() -> Long.parseLong("9223372036854775808"));
        attempt(() -> Long.parseLong(null));
        attempt(() -> Byte.parseByte("128"));
        attempt(() -> Short.valueOf("40000"));
    }
}
