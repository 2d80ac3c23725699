public class MathRandom {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        double sum = 0;
        boolean isInRange = true;
        for (int i = 0; i < 5000; i++) {
            double value = Math.random();
            isInRange &= value >= 0 && value < 1;
            sum += value;
        }
        show(isInRange, Math.abs(sum / 5000 - 0.5) < 0.05);
    }
}
