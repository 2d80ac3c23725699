import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class TaskStatistics {

    record T(int id, String st, int cpu) {}

    public static void main(String[] args) throws Exception {
        List<T> ts = IntStream.rangeClosed(1, 8)
            .mapToObj(i -> new T(i, i % 3 == 0 ? "wait" : "run", (i * i) % 7))
            .collect(Collectors.toCollection(ArrayList::new));
        System.out.println(
            ts
                .stream()
                .collect(
                    Collectors.groupingBy(
                        T::st,
                        Collectors.collectingAndThen(
                            Collectors.maxBy(Comparator.comparingInt(T::cpu)),
                            Optional::get
                        )
                    )
                )
        );
        System.out.println(
            ts
                .stream()
                .collect(
                    Collectors.groupingBy(
                        t -> t.st,
                        Collectors.groupingBy(t -> t.cpu % 2 == 0, Collectors.counting())
                    )
                )
        );
        System.out.println(
            ts.stream().collect(Collectors.partitioningBy(t -> t.cpu > 2, Collectors.summarizingInt(T::cpu)))
        );
        double avg = ts.stream().collect(Collectors.averagingInt(T::cpu));
        long n = ts.stream().collect(Collectors.counting());
        int sum = ts
            .stream()
            .map(T::cpu)
            .reduce(0, (a, b) -> a + b);
        System.out.println(avg + " " + n + " " + sum);
        System.out.println(
            ts.stream().collect(Collectors.groupingBy(Function.identity(), Collectors.counting())).size()
        );
        double mean = ts.stream().collect(
            Collectors.teeing(Collectors.summingInt(T::cpu), Collectors.counting(), (a, b) -> (double) a / b)
        );
        System.out.println(mean);
        System.out.println(
            ts.stream().collect(Collectors.groupingBy(T::st, Collectors.reducing(0, T::cpu, Integer::sum)))
        );
        System.out.println(
            ts
                .stream()
                .collect(StringBuilder::new, (b, t) -> b.append(t.id), StringBuilder::append)
                .reverse()
        );
        ts.stream()
            .collect(Collectors.groupingBy(T::cpu, Collectors.counting()))
            .entrySet()
            .stream()
            .filter(e -> e.getValue() > 1)
            .map(Map.Entry::getKey)
            .sorted(Comparator.reverseOrder())
            .forEachOrdered(System.out::println);
        List<T> u = ts
            .stream()
            .collect(
                Collectors.collectingAndThen(
                    Collectors.toCollection(() -> new TreeSet<>(Comparator.comparing(T::cpu))),
                    ArrayList::new
                )
            );
        System.out.println(u);
        System.out.println(
            Stream.of("a", "b")
                .collect(Collectors.toUnmodifiableMap(s -> s, String::length))
                .size()
        );
    }
}
