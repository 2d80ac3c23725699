import java.util.Arrays;

public class Enums {
    enum Level { LOW, MEDIUM, HIGH }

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
        Level level = Level.valueOf("MEDIUM");
        show(level, level.ordinal(), level.compareTo(Level.HIGH), level == Level.MEDIUM, level.name() == "MEDIUM");
        Level.values()[0] = null;
        show(Arrays.toString(Level.values()), Enum.valueOf(Level.class, "LOW"), level.getDeclaringClass());
        attempt(() -> Level.valueOf("medium"));
        attempt(() -> Level.valueOf(null));
    }
}
