import java.util.*;

public class WildcardBounds {

    static class N<T extends Comparable<T>> {

        T v;

        N(T v) {
            this.v = v;
        }
    }

    static int h(List<N<?>> l) {
        int n = 0;
        for (N<?> x : l) {
            Comparable<?> c = x.v;
            n++;
        }
        return n;
    }

    static void g(N<? extends Comparable<?>> n) {}

    enum E {
        A,
    }

    public static void main(String[] args) throws Exception {
        {
            List<N<?>> l = new ArrayList<>();
            l.add(new N<>(1));
            System.out.println(h(l));
            g(l.get(0));
            List<? extends N<? extends Comparable<?>>> w = l;
            System.out.println(w.size());
        }
        {
            List<Enum<?>> l = List.of(E.A);
            List<? extends Enum<? extends Enum<?>>> w = l;
            System.out.println(l.stream().map(Enum::name).toList());
            Class<? extends Enum<?>> k = E.class;
            System.out.println(k.getEnumConstants()[0].ordinal());
            EnumSet<?> s = EnumSet.of(E.A);
            System.out.println(s.iterator().next().name());
            System.out.println(
                s
                    .stream()
                    .map(x -> x.name())
                    .toList()
            );
        }
    }
}
