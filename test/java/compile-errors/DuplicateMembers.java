import java.util.*;

class DuplicateMembers {
    int a;
    String a;
    void run(int x) {}
    int run(int y) { return y; }
    void take(List<String> a) {}
    void take(List<Integer> a) {}
}
