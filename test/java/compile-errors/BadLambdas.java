import java.util.*;

class BadLambdas {
    void run() {
        Object a = () -> {};
        Runnable b = x -> {};
        Comparator<String> c = (x, y) -> "a";
        Runnable d = () -> 1;
        Comparator<String> e = String::missing;
    }
}
