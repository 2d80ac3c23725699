import java.util.*;

class LambdaMissingReturn {
    void run() {
        Comparator<String> order = (x, y) -> {
            if (x == y) return 0;
        };
    }
}
