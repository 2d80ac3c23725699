import java.util.function.Supplier;

public class CaptureInConstructorCall {
    static class Holder {
        final Supplier<String> supplier;

        Holder(Supplier<String> supplier) {
            this.supplier = supplier;
        }
    }

    String outer = "outer";

    class ByLambda extends Holder {
        ByLambda(String text) {
            super(() -> text + " " + outer);
        }
    }

    static class ByClass extends Holder {
        ByClass(String text) {
            super(new Supplier<String>() {
                public String get() {
                    return text;
                }
            });
        }
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        show(new CaptureInConstructorCall().new ByLambda("lambda").supplier.get(), new ByClass("class").supplier.get());
    }
}
