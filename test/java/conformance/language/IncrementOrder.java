import java.util.Arrays;

public class IncrementOrder {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        int i = 0;
        i = i++ + ++i;
        int[] cells = {0, 0, 0, 0, 0};
        cells[i++] = i++;
        cells[--i] += i = 1;
        int j = 5;
        j += j++ * j--;
        show(i, j, Arrays.toString(cells));
    }
}
