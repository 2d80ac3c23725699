import java.io.IOException;
import java.util.function.*;

public class FlowThatJavacAccepts {
    static final int LIMIT;
    static final String NAME = "n" + Later.VALUE + 1.0f + 'c';
    static { LIMIT = 3; }
    final int early, late;
    { early = 1; }

    FlowThatJavacAccepts(boolean flag) { if (flag) { late = early; return; } this.late = 2; }
    FlowThatJavacAccepts() { this(true); }

    static class Later { static final long VALUE = 1L << 4; static { System.out.println("never"); } }
    enum Level { LOW { int rank() { return 1; } }, HIGH { int rank() { return 2; } }; abstract int rank(); }
    static class Door implements AutoCloseable { public void close() { System.out.println("closed"); } }

    static int endless(int n) { final boolean forever = true; while (forever) { if (n++ > 3) return n; } }
    static int overridden() { try { throw new Exception(); } finally { return 1; } }
    static int chosen(Level level) { switch (level) { case LOW: return 1; default: throw new Error(); } }
    static int once() { do { return 1; } while (false); }
    static void rethrow() throws IOException { try { throw new IOException("io"); } catch (Exception e) { throw e; } }
    static int length(Object value) {
        if (!(value instanceof String text) || text.isEmpty()) return 0;
        return text.length();
    }

    public static void main(String[] args) throws Exception {
        int a, b, c, d, e;
        final int f;
        boolean yes = args.length == 0;
        if (yes) a = 1; else a = 2;
        while (true) { b = 2; if (yes) break; }
        if (!yes || (c = 3) < 0) return;
        try { d = Integer.parseInt("4"); } catch (RuntimeException failure) { throw failure; } finally { e = 5; }
        switch (a) { case 1 -> f = 6; default -> f = 7; }
        int g = switch (Level.HIGH) { case LOW -> 0; case HIGH -> { int h; try { yield h = 7; } finally { e++; } } };
        IntSupplier sum = () -> a + c + f + g;
        for (int i = 0; i < 2; i++) { final int copy; copy = i; int other; other = copy; IntSupplier get = () -> copy + other; b += get.getAsInt(); }
        int never;
        if (false) System.out.println(never);
        try (Door door = new Door(); Door none = null) { rethrow(); } catch (IOException | IllegalStateException failure) { System.out.println(failure.getMessage()); }
        switch ("n161.0c") { case NAME: System.out.println(NAME == "n161.0c"); }
        System.out.println(sum.getAsInt() + " " + b + d + e + LIMIT + new FlowThatJavacAccepts().late + Level.LOW.rank());
        System.out.println("" + endless(0) + overridden() + chosen(Level.LOW) + once() + length("abc"));
    }
}
