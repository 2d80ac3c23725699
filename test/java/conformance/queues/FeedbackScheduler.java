import java.util.*;

public class FeedbackScheduler {

    static class T implements Comparable<T> {

        static int n;
        final int id = n++;
        int pr;
        long burst;

        T(int p, long b) {
            pr = p;
            burst = b;
        }

        public int compareTo(T o) {
            return pr != o.pr ? o.pr - pr : Long.compare(burst, o.burst);
        }

        public String toString() {
            return "T" + id + "/" + pr;
        }
    }

    @SuppressWarnings({ "unchecked", "rawtypes" })
    static Queue<T> qs[] = new LinkedList[3];

    public static void main(String[] args) throws Exception {
        for (int i = 0; i < qs.length; qs[i++] = new LinkedList<>());
        Random r = new Random(7);
        for (int i = 0; i < 9; i++) {
            T t = new T(r.nextInt(3), r.nextInt(40));
            qs[t.pr].offer(t);
        }
        System.out.println(Arrays.toString(qs));
        long clock = 0;
        outer: while (true) {
            for (int l = 0; l < 3; l++) {
                T t;
                if ((t = qs[l].poll()) == null) continue;
                int q = 4 << l;
                clock += Math.min(q, t.burst);
                if ((t.burst -= q) > 0) qs[Math.min(l + 1, 2)].add(t);
                else System.out.printf("%-6s|%5d|%n", t, clock);
                continue outer;
            }
            break;
        }
    }
}
