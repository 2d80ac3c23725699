import java.util.*;
import java.util.stream.*;

public class IntStreams {
    public static void main(String[] args) {
        System.out.println(IntStream.range(0, 5).sum() + " " + IntStream.rangeClosed(1, 5).reduce(1, (left, right) -> left * right) + " " + IntStream.range(5, 0).count());
        System.out.println(IntStream.of(Integer.MAX_VALUE, 1).sum() + " " + IntStream.of(Integer.MAX_VALUE, 1).asLongStream().sum() + " " + IntStream.of(1, 2).average());
        System.out.println(IntStream.empty().max() + " " + IntStream.of(4, -2).min().getAsInt() + " " + IntStream.of(3, 1, 3).distinct().sorted().boxed().toList());
        System.out.println(IntStream.range(0, 3).mapToObj(index -> "f" + index).toList() + Arrays.toString(IntStream.range(1, 4).flatMap(end -> IntStream.range(0, end)).map(number -> -number).toArray()));
        System.out.println(Arrays.stream(new int[] {2, 9, 4}).summaryStatistics() + " " + IntStream.empty().summaryStatistics());
    }
}
