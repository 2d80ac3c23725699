import java.util.*;
import java.util.function.*;

public class RandomSequence {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        for (long seed : new long[] {0, 42, -7, Long.MAX_VALUE}) {
            Random random = new Random(seed);
            System.out.println(random.nextInt() + " " + random.nextInt(10) + " " + random.nextInt(64) + " " + random.nextInt(1_500_000_000));
            System.out.println(random.nextLong() + " " + random.nextDouble() + " " + random.nextFloat() + " " + random.nextBoolean());
            System.out.println(random.nextGaussian() + " " + random.nextGaussian() + " " + random.nextGaussian());
            byte[] bytes = new byte[6];
            random.nextBytes(bytes);
            random.setSeed(seed);
            System.out.println(Arrays.toString(bytes) + random.nextInt());
        }
        show(() -> new Random().nextInt(0));
    }
}
