import java.util.*;
import java.util.stream.*;

public class LongAndDoubleStreams {
    public static void main(String[] args) {
        System.out.println(LongStream.rangeClosed(1, 20).reduce(1, (left, right) -> left * right) + " " + LongStream.of(3, 4).mapToInt(number -> (int) number).sum());
        System.out.println(DoubleStream.generate(() -> 0.1).limit(10).sum() + " " + DoubleStream.of(1e16, 1, 1, 1, -1e16).sum() + " " + DoubleStream.of(0.1, 0.2, 0.4).average());
        System.out.println(DoubleStream.of(1 / 0.0, 1).sum() + " " + DoubleStream.of(0.0, -0.0).min() + " " + DoubleStream.of(2.5, 1).summaryStatistics());
        System.out.println(Stream.of("a", "bcd").mapToDouble(String::length).max().orElse(0) + " " + Stream.of(1, 2).mapToLong(number -> number).summaryStatistics());
        Random random = new Random(2);
        for (int round = 0; round < 12; round++) System.out.println(random.doubles(7).map(number -> number * number * 1000).sum());
    }
}
