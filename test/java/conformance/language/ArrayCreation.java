import java.util.Arrays;

public class ArrayCreation {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        int[][] grid = new int[2][3];
        grid[1][2] = 5;
        long[][][] ragged = new long[2][1][];
        String[][] words = {{"a"}, {}, null};
        show(Arrays.deepToString(grid), Arrays.deepToString(ragged), Arrays.deepToString(words));
        show((new boolean[1])[0], (int) (new char[1])[0], (new double[1])[0], (new long[1])[0], (new Object[1])[0]);
        int[][] copy = grid.clone();
        show(copy == grid, copy[0] == grid[0], copy.equals(grid), copy.length);
    }
}
