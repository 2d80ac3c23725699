import java.util.function.IntBinaryOperator;

public class EnumBodies {
    enum Operation implements IntBinaryOperator {
        ADD("+") {
            public int applyAsInt(int left, int right) { return left + right; }
        },
        MULTIPLY("*") {
            public int applyAsInt(int left, int right) { return left * right; }

            public String toString() { return "times"; }
        };

        static { System.out.println("static, after " + values().length); }

        final String symbol;

        Operation(String symbol) {
            this.symbol = symbol;
            System.out.println("made " + name() + ordinal());
        }
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        for (Operation each : Operation.values())
            show(each, each.symbol, each.applyAsInt(3, 4), each.getClass().getName(), each.getDeclaringClass().getName());
        System.out.println(Operation.ADD.compareTo(Operation.MULTIPLY));
    }
}
