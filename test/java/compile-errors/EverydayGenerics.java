import java.util.*;
import java.util.stream.*;

class EverydayGenerics {
    static List<String> names(List<String> given) { return given; }

    void wrong(List<? extends Number> numbers, List<Integer> ints, List raw) {
        List<Number> all = numbers;
        List<Integer> mixed = Arrays.asList(1, 2.0);
        List<String> texts = ints.stream().collect(Collectors.toList());
        Map<String, List<?>> table = new HashMap<String, List<String>>();
        ints.sort(String.CASE_INSENSITIVE_ORDER);
        names(raw).get(0).length();
    }
}
