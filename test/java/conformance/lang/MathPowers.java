public class MathPowers {
    static void show(Object... values) {
        String line = "";
        for (Object value : values) line += line.isEmpty() ? "" + value : " | " + value;
        System.out.println(line);
    }

    public static void main(String[] args) {
        for (int exponent = -25; exponent <= 40; exponent += 5)
            show(Math.pow(2, exponent), Math.pow(10, exponent), Math.pow(-3, exponent));
        for (int bits = 0; bits < 32; bits++) System.out.print((int) (Math.log(1L << bits) / Math.log(2)) + " ");
        show(Math.pow(0, 0), Math.pow(-8, 1.0 / 3), Math.pow(1, Double.NaN), Math.pow(9, 0.5), Math.pow(1.5, 2));
        show(Math.sqrt(2), Math.cbrt(27), Math.hypot(3, 4), Math.log10(1000), Math.exp(0), Math.toDegrees(Math.PI), Math.toRadians(90));
        show(StrictMath.sin(1), StrictMath.log(10), StrictMath.exp(2), StrictMath.atan2(1, 2), StrictMath.tan(0.5));
    }
}
