import java.util.*;
import java.util.function.*;

public class GenericFieldUpdates {

    static class Pr<A, B> {

        A a;
        B b;

        Pr(A a, B b) {
            this.a = a;
            this.b = b;
        }

        Pr<B, A> sw() {
            return new Pr<>(b, a);
        }

        <C> Pr<Pr<A, B>, C> and(C c) {
            return new Pr<>(this, c);
        }
    }

    public static void main(String[] args) throws Exception {
        Pr<Integer, Long> q = new Pr<>(1, 2L);
        q.a++;
        q.b += q.a;
        q.a <<= 1;
        System.out.println(q.sw().and('c').a.a + q.a);
        Pr<?, ? extends Number> w = q;
        System.out.println(w.sw().a.intValue());
        BiFunction<String, Double, Pr<String, Number>> f = Pr::new;
        System.out.println(f.apply("a", 1.).b);
        Pr<String, int[]> s = new Pr<>("x", new int[1]);
        s.a += 1;
        s.b[0]++;
        System.out.println(s.a + s.b[0]);
        Pr r = q;
        r.a = "z";
        try {
            q.a++;
        } catch (ClassCastException e) {
            System.out.println("cce");
        }
    }
}
