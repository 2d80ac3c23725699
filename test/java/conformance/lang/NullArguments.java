public class NullArguments {
    public static void main(String[] args) {
        Runnable[] actions = {
            () -> "a".concat(null),
            () -> "a".contains(null),
            () -> "a".compareTo(null),
            () -> "a".split(null),
            () -> new StringBuilder((String) null),
            () -> String.valueOf((char[]) null),
            () -> Integer.valueOf(1).compareTo(null),
            () -> Double.parseDouble(null),
            () -> String.format(null),
        };
        for (Runnable action : actions) {
            try {
                action.run();
            } catch (NullPointerException exception) {
                System.out.println("refused");
            }
        }
    }
}
