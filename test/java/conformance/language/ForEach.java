import java.util.Iterator;

public class ForEach {
    static class Countdown implements Iterable<Integer> {
        public Iterator<Integer> iterator() {
            return new Iterator<>() {
                int left = 3;

                public boolean hasNext() {
                    return left > 0;
                }

                public Integer next() {
                    return left--;
                }
            };
        }
    }

    public static void main(String[] args) {
        for (long value : new Countdown()) System.out.println(value);
        new Countdown().forEach(System.out::println);
        int[] numbers = {1, 2, 3};
        for (double number : numbers) {
            numbers[2] = 9;
            System.out.println(number);
        }
    }
}
