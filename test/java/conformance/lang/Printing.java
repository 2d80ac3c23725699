public class Printing {
    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (RuntimeException exception) {
            System.out.println(exception);
        }
    }

    public static void main(String[] args) {
        System.out.print('a');
        System.out.print(new char[] {'b', 'c'});
        System.out.print(1L);
        System.out.print(2f);
        System.out.print((Object) null);
        System.out.println((String) null);
        System.out.append("x").append('y').println();
        System.out.printf("%d%n", 1).print(true + System.lineSeparator());
        System.out.println(System.getProperty("no.such.key", "fallback") + System.getProperty("no.such.key"));
        attempt(() -> System.out.printf("printed first %d", "text"));
    }
}
