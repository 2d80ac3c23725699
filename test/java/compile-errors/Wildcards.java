import java.util.*;

class Wildcards {
    void run() {
        List<? extends Number> numbers = new ArrayList<Integer>();
        numbers.add(1);
        List<? super Integer> sink = new ArrayList<Number>();
        Integer first = sink.get(0);
    }
}
