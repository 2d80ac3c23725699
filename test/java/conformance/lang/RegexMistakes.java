public class RegexMistakes {
    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (RuntimeException exception) {
            System.out.println(exception);
        }
    }

    public static void main(String[] args) {
        for (String regex : new String[] {"*", "+", "a|?", "(", "(a", ")", "a)", "[", "[a", "[z-a]", "\\", "\\y", "{", "a{x"})
            attempt(() -> "text".split(regex));
    }
}
