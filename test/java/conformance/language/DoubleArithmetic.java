public class DoubleArithmetic {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        double zero = 0, nan = zero / zero, tenth = 0.1;
        show(tenth + 0.2, tenth * 3, 1 / zero, -1 / zero, nan, -zero, 1 / -zero, zero == -zero);
        show(nan == nan, nan != nan, nan < 1, nan >= 1, !(nan > 1), 5.5 % -2 + zero, -5.5 % (2 + zero), 1 % zero);
    }
}
