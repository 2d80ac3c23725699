import java.util.*;
import java.util.function.*;

public class EndlessLambdas {

    static void s(Callable2<String> c) {
        System.out.println("c");
    }

    static void s(Runnable r) {
        System.out.println("r");
    }

    interface Callable2<T> {
        T call() throws Exception;
    }

    public static void main(String[] args) throws Exception {
        {
            s(() -> {
                while (true) {
                    for (;;) {
                        break;
                    }
                    if (args == null) continue;
                }
            });
        }
        {
            Supplier<Integer> s = () -> {
                switch (args.length) {
                    case 0:
                        throw new Error();
                    default:
                        throw new Error();
                }
            };
            Supplier<Integer> t = () -> {
                while (true) {
                    for (;;) {
                        break;
                    }
                }
            };
            Supplier<Integer> u = () -> {
                l: {
                    throw new Error();
                }
            };
            Supplier<Integer> v = () -> {
                do {
                    throw new Error();
                } while (args == null);
            };
            System.out.println(1);
        }
    }
}
