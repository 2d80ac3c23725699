import java.util.function.Consumer;

public class FunctionalInterfaces {
    interface Shape {
        double area();

        boolean equals(Object other);

        default Shape scaled(double factor) {
            return () -> area() * factor * factor;
        }
    }

    interface Printer extends Consumer<String> {
        void accept(String text);
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        Shape square = () -> 4;
        Object object = square;
        show(square.scaled(2).scaled(0.5).area(), square.equals(square), square.equals(null), object instanceof Shape);
        Printer printer = text -> System.out.println(text.length());
        Consumer<String> consumer = printer;
        consumer.andThen(printer).accept("four");
    }
}
