import java.util.*;
import java.util.stream.*;

public class BankersMatrices {

    static int[] avail = { 2, 1, 3 },
        max[] = { { 6, 4, 5 }, { 5, 1, 4 }, { 2, 3, 3 }, { 8, 2, 6 }, { 3, 4, 1 } };
    static int alloc[][] = { { 1, 0, 2 }, { 2, 1, 0 }, { 1, 2, 1 }, { 3, 0, 1 }, { 0, 1, 1 } };

    static int[] need(int i) {
        return IntStream.range(0, 3)
            .map(j -> max[i][j] - alloc[i][j])
            .toArray();
    }

    public static void main(String[] args) throws Exception {
        int work[] = avail.clone(),
            done = 0;
        boolean[] fin = new boolean[5];
        scan: for (int k = 0; k < 25; k++) {
            int i = k % 5;
            if (fin[i]) continue;
            for (int j = 0; j < 3; j++) if (need(i)[j] > work[j]) continue scan;
            Arrays.setAll(work, j -> work[j] + alloc[i][j]);
            fin[i] |= true;
            done++;
            System.out.println(i + Arrays.toString(work));
        }
        int[][] c = Arrays.stream(alloc)
            .map(int[]::clone)
            .toArray(int[][]::new);
        c[0][0]++;
        System.out.println(
            Arrays.deepToString(c) + Arrays.deepEquals(c, alloc) + Arrays.stream(c).flatMapToInt(Arrays::stream).sum()
        );
        Arrays.stream(c).forEach(r -> Arrays.fill(r, -1));
        System.out.println(Arrays.stream(c).map(Arrays::toString).collect(Collectors.joining("\n")));
        Arrays.sort(max, Comparator.comparingInt(a -> a[0]));
        System.out.println(Arrays.deepToString(max));
    }
}
