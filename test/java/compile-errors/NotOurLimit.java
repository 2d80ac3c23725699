import java.util.*;

class NotOurLimit implements Comparable<NotOurLimit> {
    public int compareTo(NotOurLimit other) { return 0; }

    void wrong() {
        compareTo("text");
        this.compareTo(1);
        ArrayList.of(1, 2);
    }
}
