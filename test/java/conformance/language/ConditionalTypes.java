public class ConditionalTypes {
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
        Integer nothing = null, one = 1;
        boolean yes = args.length == 0;
        show(yes ? one : 2.0, yes ? 1 : "two", yes ? nothing : one, yes ? 'a' : 98, yes ? 1 : 2L);
        attempt(() -> System.out.println(yes ? nothing : 0));
    }
}
