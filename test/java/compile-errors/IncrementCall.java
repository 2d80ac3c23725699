import java.util.*;

class IncrementCall {
    void run() {
        List<Integer> a = new ArrayList<>();
        a.get(0)++;
    }
}
