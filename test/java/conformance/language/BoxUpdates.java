public class BoxUpdates {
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
        Integer count = 1000, alias = count;
        count++;
        count += 5;
        Character letter = 'a';
        letter++;
        Double[] halves = {0.5};
        halves[0] *= 3;
        Long wide = 5L;
        show(count, alias, letter, halves[0], wide--, wide);
        Integer[] missing = new Integer[1];
        attempt(() -> {
            Integer value = missing[0];
            value++;
        });
    }
}
