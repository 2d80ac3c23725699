import java.util.Arrays;

public class EvaluationOrder {
    static int counter;

    static int next() {
        return ++counter;
    }

    static int[] traced(int[] array) {
        System.out.println("array at " + counter);
        return array;
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        show(counter + next() + counter, counter, next() * 10 + next());
        counter += next();
        int[] cells = new int[20];
        traced(cells)[next()] = next();
        traced(cells)[next()]++;
        int local = 1;
        show(local + (local = next()) + local, Arrays.toString(cells));
    }
}
