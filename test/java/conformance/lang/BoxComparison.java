public class BoxComparison {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        show(Integer.compare(1, 5), Long.compare(5, 1), Short.compare((short) 1, (short) 5), Character.compare('a', 'e'), Boolean.compare(true, false));
        show(Double.compare(0.0, -0.0), Double.compare(Double.NaN, 1 / 0.0), Float.compare(1, Float.NaN), Double.compare(Double.NaN, Double.NaN));
        show(Double.valueOf(0.0).equals(-0.0), Double.valueOf(Double.NaN).equals(Double.NaN), Integer.valueOf(1).equals((short) 1));
        show(Double.hashCode(1.5), Float.hashCode(1.5f), Boolean.hashCode(true), Character.hashCode('a'), Long.valueOf(-1).hashCode());
    }
}
