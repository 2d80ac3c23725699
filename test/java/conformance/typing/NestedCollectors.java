import static java.util.stream.Collectors.*;

import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class NestedCollectors {
    record Page(int task, String state, int age) {}

    public static void main(String[] args) {
        List<Page> pages = Arrays.asList(new Page(1, "dirty", 4), new Page(2, "clean", 9), new Page(1, "clean", 2));
        Map<Integer, List<String>> states = pages.stream().collect(groupingBy(Page::task, mapping(page -> page.state(), toList())));
        TreeMap<String, Long> counts = pages.stream().collect(groupingBy(page -> page.state(), TreeMap::new, counting()));
        var nested = pages.stream().collect(groupingBy(Page::task, groupingBy(page -> page.age() > 3, summingInt(Page::age))));
        System.out.println(states + " " + counts.firstEntry().getValue().intValue() + " " + (nested.get(1).get(true) + 1));
        Map<String, Integer> ages = pages.stream().collect(toMap(Page::state, page -> page.age(), (x, y) -> x + y, LinkedHashMap::new));
        Set<Integer> tasks = pages.stream().map(Page::task).collect(toCollection(TreeSet::new));
        int size = pages.stream().collect(collectingAndThen(toList(), list -> list.get(0).age() + list.size()));
        System.out.println(ages + " " + tasks + " " + size);
        pages.stream()
            .collect(groupingBy(Function.identity(), counting()))
            .entrySet().stream()
            .sorted(Comparator.comparing(entry -> entry.getKey().age()))
            .map(Map.Entry::getKey)
            .forEach(System.out::println);
        Map<Boolean, Optional<Page>> oldest = pages.stream().collect(partitioningBy(page -> page.task() == 1, maxBy(Comparator.comparing(page -> page.age()))));
        System.out.println(oldest.get(true).map(Page::state).map(String::toUpperCase).orElseThrow(IllegalStateException::new));
        List<Object> things = pages.stream().map(page -> page.age() > 3 ? page.state() : page.age()).collect(toList());
        List<List<Integer>> rows = IntStream.range(0, 3).mapToObj(n -> new ArrayList<>(Collections.nCopies(n, n))).collect(toList());
        System.out.println(things + " " + rows.stream().flatMap(List::stream).reduce(0, Integer::sum));
        String[] names = rows.stream().flatMap(row -> row.stream().map(n -> "n" + n)).toArray(String[]::new);
        System.out.println(String.join("+", names) + Stream.of(1, 2.5).mapToDouble(Number::doubleValue).sum());
        ArrayList<String> gathered = Stream.of(names).collect(ArrayList::new, ArrayList::add, ArrayList::addAll);
        System.out.println(gathered.stream().map(String::valueOf).collect(joining(",")) + rows.stream().mapToInt(List::size).max().getAsInt());
        Map<String, List<Integer>> index = new HashMap<>();
        index.computeIfAbsent("a", key -> new ArrayList<>()).add(1);
        System.out.println(index.getOrDefault("b", Collections.emptyList()).size() + " " + Stream.iterate(1, n -> n * 2).limit(4).map(Object::toString).toList());
    }
}
