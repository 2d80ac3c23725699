import java.util.*;

class AssignToCall {
    void run() {
        List<Integer> a = new ArrayList<>();
        a.get(0) = 1;
    }
}
