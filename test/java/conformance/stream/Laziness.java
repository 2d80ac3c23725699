import java.util.*;
import java.util.stream.*;

public class Laziness {
    static <T> T log(String stage, T value) {
        System.out.print(stage + value + " ");
        return value;
    }

    public static void main(String[] args) {
        Stream<Integer> pending = Stream.of(5, 2, 8, 3, 6).filter(number -> log("f", number) % 2 == 0).map(number -> log("m", number));
        System.out.println("nothing yet");
        System.out.println(pending.limit(2).toList());
        System.out.println(Stream.of(3, 1, 2).peek(number -> log("a", number)).sorted().peek(number -> log("b", number)).findFirst());
        System.out.println(Stream.of(1, 2).flatMap(number -> Stream.of(number, -number).peek(inner -> log("i", inner))).anyMatch(number -> number < 0));
        System.out.println(Stream.of(1, 2, 3).peek(number -> log("skipped", number)).skip(1).count());
        System.out.println(Stream.of(1, 2, 3).peek(number -> log("run", number)).distinct().count());
    }
}
