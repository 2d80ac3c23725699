import java.util.*;
import java.util.stream.*;

public class BankersMatrices {

    static int[] avail = { 3, 3, 2 },
        max[] = { { 7, 5, 3 }, { 3, 2, 2 }, { 9, 0, 2 }, { 2, 2, 2 }, { 4, 3, 3 } };
    static int alloc[][] = { { 0, 1, 0 }, { 2, 0, 0 }, { 3, 0, 2 }, { 2, 1, 1 }, { 0, 0, 2 } };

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
