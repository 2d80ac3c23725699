import java.util.*;

class NotIterable {
    void run() {
        Map<String, String> map = new HashMap<>();
        for (String key : map) {}
        for (char c : "text") {}
        for (String s : new int[0]) {}
    }
}
