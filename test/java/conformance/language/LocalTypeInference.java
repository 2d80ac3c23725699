import java.util.ArrayList;

public class LocalTypeInference {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        var numbers = new ArrayList<Integer>();
        for (var i = 0L; i < 3; i++) numbers.add((int) i);
        var counter = new Object() {
            int total;
        };
        for (var number : numbers) counter.total += number;
        var half = 1 / 2f;
        show(counter.total, half);
    }
}
