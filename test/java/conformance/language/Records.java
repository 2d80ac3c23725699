public class Records {
    record Point(int x, int y) {}

    record Mixed(String name, double weight, long id, char grade, boolean isOn, Point place) {}

    record Empty() {}

    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        Point point = new Point(3, -4);
        Mixed mixed = new Mixed(null, Double.NaN, 1L << 40, 'B', true, point);
        show(point, point.x(), point.hashCode(), point.equals(new Point(3, -4)), point.equals(new Point(3, 4)), point.equals(null));
        show(mixed, mixed.hashCode(), mixed.equals(new Mixed(null, Double.NaN, 1L << 40, 'B', true, new Point(3, -4))));
        show(new Empty(), new Empty().hashCode(), point instanceof Record);
    }
}
