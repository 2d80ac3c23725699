import java.util.*;
import java.util.stream.*;

public class RawTypesMixedIn {

    static <T> T first(List<T> l) {
        return l.get(0);
    }

    public static void main(String[] args) throws Exception {
        {
            Hashtable h = new Hashtable();
            Hashtable<Integer, Hashtable> o = new Hashtable();
            h.put(new Integer(1), new Integer(4));
            o.put(3, h);
            for (Enumeration e = o.keys(); e.hasMoreElements(); ) {
                Object k = e.nextElement();
                int v = (int) o.get(k).get(1);
                int w = ((Integer) ((Hashtable) o.get(k)).get(1)).intValue();
                System.out.println(v + w);
            }
            for (Object e : h.entrySet()) System.out.println(((Map.Entry) e).getValue());
            Vector v = new Vector();
            v.addElement("b");
            v.add("a");
            Collections.sort(v);
            System.out.println(v);
            Collections.sort(
                v,
                new Comparator() {
                    public int compare(Object a, Object b) {
                        return ((Comparable) b).compareTo(a);
                    }
                }
            );
            System.out.println(v);
            List<String> ls = v;
            Iterator<String> it = v.iterator();
            System.out.println(it.next().length());
            Object mx = Collections.max(v);
            System.out.println(mx);
            v.sort(null);
            v.forEach(x -> System.out.println(x));
            v.removeIf(x -> x.equals("a"));
            System.out.println(
                v
                    .stream()
                    .map(x -> x.toString())
                    .collect(Collectors.toList())
            );
            String[] arr = (String[]) v.toArray(new String[0]);
            List<String> cp = new ArrayList<>(v);
            List<String> sy = Collections.synchronizedList(new ArrayList());
            System.out.println(cp + "" + sy);
            for (Map.Entry e : o.entrySet()) System.out.println(e);
            PriorityQueue<String> q = new PriorityQueue(5, Collections.reverseOrder());
            q.addAll(v);
            System.out.println(q);
        }
        {
            List raw = List.of("a");
            Object o = first(raw);
            String s = (String) first(raw);
            System.out.println(s);
            Map<String, Integer> m = Collections.EMPTY_MAP;
            Enumeration<String> e = Collections.enumeration(raw);
            Vector<String>[] vs = new Vector[1];
            vs[0] = new Vector(raw);
            ArrayList<Integer>[][] g = (ArrayList<Integer>[][]) new ArrayList<?>[1][1];
            System.out.println(vs[0].get(0).length());
        }
    }
}
