import java.util.*;

class DiamondWithHelper {
    Comparator<String> order = new Comparator<>() {
        public int compare(String first, String second) { return rank(first) - weight(second); }
        private int rank(String name) { return 0; }
        int weight(String name) { return 0; }
    };
}
