import java.util.*;
import java.util.concurrent.*;
import java.util.regex.Pattern;
import java.util.stream.*;

public class SmallCorners {
    static class Refusal extends RuntimeException {
        Refusal(String message, Throwable cause, boolean enableSuppression, boolean writableStackTrace) {
            super(message, cause, enableSuppression, writableStackTrace);
        }
    }

    static void attempt(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (NullPointerException | ClassCastException refusal) {
            System.out.println(refusal.getClass());
        } catch (Exception exception) {
            System.out.println(exception);
        }
    }

    public static void main(String[] args) {
        try {
            Thread.sleep(1);
        } catch (InterruptedException exception) {
            Thread.currentThread().interrupt();
        }
        System.out.println(Thread.currentThread().getName());
        Refusal refusal = new Refusal("full", new Error("why"), true, false);
        System.out.println(refusal + " " + refusal.getCause() + " " + refusal.getStackTrace().length);

        Error error = new Error("itself");
        for (Runnable misuse : List.<Runnable>of(() -> error.addSuppressed(error), () -> error.initCause(error), () -> refusal.initCause(error))) {
            try {
                misuse.run();
            } catch (RuntimeException exception) {
                System.out.println(exception + " / " + exception.getCause());
            }
        }

        System.out.println(int[].class.getSuperclass() + " " + List[][].class.getPackageName());
        System.out.println((Boolean.toString(true) == "true") + " " + (Objects.toString("a") == "a"));
        attempt(() -> Integer.decode("0x-1"));
        attempt(() -> Byte.decode("0x80"));
        attempt(() -> Byte.decode("-0x80") + " " + Long.decode("-010"));
        attempt(() -> String.format("%-n"));
        attempt(() -> String.format("%,%"));
        attempt(() -> String.format("%-3%|"));
        attempt(() -> Pattern.matches("\\d+", new StringBuilder("12")));

        BitSet frames = new BitSet();
        frames.set(60, 70);
        System.out.println(frames.get(65, 200) + " " + frames.get(2, 200).size() + " " + frames.get(80, 90));
        int[] sizes = {1, 2};
        IntStream later = Arrays.stream(sizes);
        sizes[0] = 10;
        System.out.println(later.sum());
        attempt(() -> new ArrayBlockingQueue<Integer>(2, true).remainingCapacity());
        attempt(() -> Stream.of(1, 2, 3).collect(Collectors.flatMapping(n -> n == 2 ? null : Stream.of(n, -n), Collectors.toList())));
        attempt(() -> Stream.of(1, 2).collect(Collectors.partitioningBy(n -> n > 1)).put(true, null));
        attempt(() -> {
            ThreadLocalRandom.current().setSeed(1);
            return "seeded";
        });
    }
}
