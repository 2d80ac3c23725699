public class GenericOverrides {
    abstract static class Box<T> {
        abstract T map(T value);

        Object self() { return "box"; }
    }

    static class Doubler extends Box<Integer> {
        Integer map(Integer value) { return value * 2; }

        String self() { return "doubler"; }
    }

    static <T extends Comparable<T>> T larger(T left, T right) {
        return left.compareTo(right) > 0 ? left : right;
    }

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        Box<Integer> box = new Doubler();
        show(box.map(21) + 1, box.self(), larger("a", "b").length(), larger(2.5, 1.5));
    }
}
