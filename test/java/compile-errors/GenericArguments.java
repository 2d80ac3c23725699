import java.util.*;

class GenericArguments {
    void run() {
        List<String> a = new ArrayList<Integer>();
        List<Object> b = new ArrayList<String>();
        a.add(1);
        Integer c = a.get(0);
        Map<String, Integer> d = new HashMap<>();
        d.put(1, "a");
    }
}
