public class FormatMistakes {
    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("no exception");
        } catch (RuntimeException exception) {
            System.out.println(exception);
        }
    }

    public static void main(String[] args) {
        String[] formats = {"%d", "%s %s", "%q", "100%", "% !", "%.2d", "%-f", "%05s", "%,x", "%+ f", "%--5f", "%c", "%i", "%.f"};
        for (String format : formats) attempt(() -> String.format(format, 1.5));
        attempt(() -> String.format("%.1f", 1));
    }
}
