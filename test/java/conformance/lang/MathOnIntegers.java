public class MathOnIntegers {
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
        show(Math.abs(-5), Math.abs(Integer.MIN_VALUE), Math.abs(Long.MIN_VALUE), Math.max(1, 2L), Math.min(-0.0, 0.0), Math.max(1f, Float.NaN));
        show(Math.floorDiv(-7, 2), Math.floorMod(-7, 2), Math.floorMod(7, -2), Math.floorDiv(-7L, -2L), Math.floorDiv(-7L, 2), Math.floorMod(-1L, 64));
        attempt(() -> Math.addExact(Integer.MAX_VALUE, 1));
        attempt(() -> Math.multiplyExact(1L << 32, 1L << 31));
        attempt(() -> Math.toIntExact(1L << 31));
        attempt(() -> Math.negateExact(Integer.MIN_VALUE));
        attempt(() -> Math.floorMod(1, 0));
    }
}
