import java.util.Map;

public class ClassNames {
    interface Marker {}

    enum Colour { RED }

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
        class Local {}
        Class<?>[] types = {String.class, Map.Entry.class, Marker.class, Local.class, int.class, void.class, Colour[][].class};
        for (Class<?> type : types) show(type, type.getName(), type.getSimpleName(), type.getCanonicalName(), type.getTypeName());
        show(Integer.TYPE == int.class, "".getClass() == String.class, Integer.class.getSuperclass(), Marker.class.getSuperclass());
        show(Number.class.isInstance(1), Number.class.isAssignableFrom(Long.class), Colour.class.getEnumConstants()[0]);
        attempt(() -> String.class.cast(1));
    }
}
