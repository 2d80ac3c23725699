import java.util.*;

public class CarelessComparators {
    public static void main(String[] args) {
        List<Comparator<Integer>> comparators = List.of((a, b) -> a / 10 > b / 10 ? 1 : -1, (a, b) -> a / 10 < b / 10 ? -1 : 1,
                (a, b) -> a > b ? 1 : 0, (a, b) -> -1);
        Random random = new Random(8);
        for (Comparator<Integer> comparator : comparators) {
            List<Integer> numbers = new ArrayList<>();
            for (int count = 0; count < 20; count++) numbers.add(random.nextInt(50));
            Collections.sort(numbers, comparator);
            System.out.println(numbers);
        }
    }
}
