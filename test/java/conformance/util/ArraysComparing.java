import java.util.*;

public class ArraysComparing {
    public static void main(String[] args) {
        int[][] grid = {{1, 2}, {3}, null};
        int[][] same = {{1, 2}, {3}, null};
        System.out.println(Arrays.equals(grid, same) + " " + Arrays.deepEquals(grid, same) + " " + Arrays.equals(grid[0], same[0]));
        System.out.println(Arrays.deepToString(grid) + " " + Arrays.deepHashCode(grid) + " " + Arrays.hashCode(new double[] {1.5, -0.0}));
        System.out.println(Arrays.equals(new double[] {Double.NaN}, new double[] {Double.NaN}) + " " + Arrays.hashCode(new String[] {"a", null}));
        Object[] loop = {1, null};
        loop[1] = loop;
        System.out.println(Arrays.deepToString(loop) + Arrays.toString(new float[] {0.1f}) + Arrays.toString(new byte[] {-1}));
    }
}
