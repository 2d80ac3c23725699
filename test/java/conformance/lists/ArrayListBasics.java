import java.util.*;

public class ArrayListBasics {
    public static void main(String[] args) {
        List<Integer> list = new ArrayList<>();
        for (int i = 0; i < 6; i++) list.add(i * 10);
        list.add(2, 15);
        System.out.println(list + " " + list.size() + " " + list.isEmpty());
        System.out.println(list.remove(1) + " " + list.remove(Integer.valueOf(30)) + " " + list.remove((Object) 7));
        System.out.println(list.set(0, 50) + " " + list.indexOf(50) + " " + list.lastIndexOf(50) + " " + list.contains(15L));
        list.addAll(1, List.of(1, 2));
        list.add(null);
        System.out.println(list + " " + list.indexOf(null) + " " + list.hashCode());
        list.clear();
        System.out.println(list);
    }
}
