import java.io.*;
import java.util.*;

public class InferredExceptions {

    static <E extends Exception> void run(Th<E> t) throws E {
        t.go();
    }

    interface Th<E extends Exception> {
        void go() throws E;
    }

    static void catchInferred() {
        run(() -> System.out.println(1));
        try {
            run(() -> {
                throw new IOException("x");
            });
        } catch (IOException e) {
            System.out.println(e);
        }
    }

    static <E extends Throwable> void sneak(Throwable t) throws E {
        throw (E) t;
    }

    static void throwSneakily() {
        sneak(new IOException("s"));
    }

    static void rethrow() {
        Optional.of(1).orElseThrow(IllegalStateException::new);
        OptionalInt.of(1).orElseThrow(() -> new RuntimeException("x"));
        try {
            throwSneakily();
        } catch (Exception e) {
            throw e;
        }
    }

    public static void main(String[] args) throws Exception {
        catchInferred();
        try {
            rethrow();
        } catch (Exception e) {
            System.out.println(e);
        }
    }
}
