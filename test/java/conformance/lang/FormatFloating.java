public class FormatFloating {
    public static void main(String[] args) {
        for (double value : new double[] {0, 0.15, 2.5, -0.004, 999.9996, 1234567.891, 1e-7, 1e21, Double.NaN, Double.NEGATIVE_INFINITY})
            System.out.println(String.format("[%f] [%<.0f] [%<.1f] [%<10.2f] [%<,.3f] [%<+09.2f] [%<e] [%<.2E] [%<g] [%<.3g] [%<(.1f]", value));
        System.out.println(String.format("%.10f %.20f %.2f %.2f", 0.1f, 0.1, 1.005, 0.995));
    }
}
