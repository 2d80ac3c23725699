import java.util.*;
import java.util.function.*;

public class BitSets {
    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("done");
        } catch (RuntimeException failure) {
            System.out.println(failure);
        }
    }

    public static void main(String[] args) {
        BitSet free = new BitSet(10);
        free.set(2, 6);
        free.set(70);
        free.clear(3);
        free.flip(0);
        System.out.println(free + " " + free.cardinality() + " " + free.length() + " " + free.size() + " " + free.get(4) + " " + free.hashCode());
        System.out.println(free.nextSetBit(6) + " " + free.nextClearBit(4) + " " + free.nextSetBit(71) + " " + free.previousSetBit(69) + " " + free.previousClearBit(5));
        BitSet other = (BitSet) free.clone();
        other.set(1, true);
        other.xor(free);
        System.out.println(other + " " + other.intersects(free) + " " + free.stream().sum());
        show(() -> free.get(-1));
        attempt(() -> free.set(5, 2));
    }
}
