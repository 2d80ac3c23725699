import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;

public class LambdaCapture {
    int field = 1;

    IntSupplier counter(int step) {
        return () -> this.field += step;
    }

    public static void main(String[] args) {
        List<IntSupplier> suppliers = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            int square = i * i;
            suppliers.add(() -> square);
        }
        IntSupplier counter = new LambdaCapture().counter(5);
        suppliers.add(counter);
        suppliers.add(counter);
        for (IntSupplier supplier : suppliers) System.out.println(supplier.getAsInt());
        Function<Integer, Function<Integer, UnaryOperator<Integer>>> curried = a -> b -> c -> a * 100 + b * 10 + c;
        System.out.println(curried.apply(1).apply(2).apply(3));
    }
}
