import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

public class RandomRanges {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        Random random = new Random(11);
        for (int round = 0; round < 4; round++) {
            System.out.println(random.nextInt(5, 12) + " " + random.nextInt(-8, 8) + " " + random.nextInt(-2_000_000_000, 2_000_000_000));
            System.out.println(random.nextLong(1000) + " " + random.nextLong(-5, 1L << 62) + " " + random.nextDouble(3) + " " + random.nextDouble(-1, 1));
        }
        System.out.println(Arrays.toString(random.ints(5, 0, 100).toArray()) + Arrays.toString(random.doubles(2).toArray()));
        System.out.println(Arrays.toString(random.longs().limit(2).toArray()) + random.ints(1, 7).limit(3).sum());
        show(() -> random.nextInt(3, 3));
        show(() -> random.nextDouble(0));
        int roll = ThreadLocalRandom.current().nextInt(1, 7);
        System.out.println(roll >= 1 && roll < 7);
    }
}
