import java.util.*;

class InferenceFails {
    void run() {
        List<String> a = Arrays.asList(1, 2);
        List<Object> things = new ArrayList<>();
        Collections.sort(things);
        Set<String> b = new ArrayList<>();
        List<Integer> c = new ArrayList<>(a);
    }
}
