import java.util.*;
import java.util.concurrent.atomic.*;

public class Atomics {
    public static void main(String[] args) {
        AtomicInteger counter = new AtomicInteger(Integer.MAX_VALUE - 1);
        System.out.println(counter.getAndIncrement() + " " + counter.incrementAndGet() + " " + counter.getAndSet(5) + " " + counter.addAndGet(-2));
        System.out.println(counter.compareAndSet(4, 0) + " " + counter.compareAndSet(3, 8) + " " + counter.updateAndGet(value -> value * 2) + " " + counter.accumulateAndGet(20, Math::max));
        AtomicLong total = new AtomicLong();
        total.addAndGet(1L << 33);
        System.out.println(total.decrementAndGet() + " " + total.intValue() + " " + total.doubleValue() + " " + total + " " + counter.longValue());
        AtomicBoolean flag = new AtomicBoolean();
        AtomicReference<String> name = new AtomicReference<>("a");
        System.out.println(flag.getAndSet(true) + " " + flag + " " + name.compareAndSet(new String("a"), "b") + " " + name.updateAndGet(text -> text + "!"));
    }
}
