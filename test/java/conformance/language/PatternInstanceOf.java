import java.util.function.Supplier;

public class PatternInstanceOf {
    sealed interface Shape permits Circle, Square {}

    record Circle(double radius) implements Shape {}

    record Square(int side) implements Shape {}

    static String describe(Object object) {
        if (object instanceof Circle circle && circle.radius() > 1) return "large " + circle;
        if (!(object instanceof Square square)) return "no square";
        Supplier<String> later = () -> "side " + square.side();
        return later.get();
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        show(describe(new Circle(2)), describe(new Circle(1)), describe(new Square(3)), describe(null));
    }
}
