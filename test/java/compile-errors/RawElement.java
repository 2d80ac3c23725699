import java.util.*;

class RawElement {
    void run() {
        List items = new ArrayList();
        String first = items.get(0);
        for (String each : items) {}
    }
}
