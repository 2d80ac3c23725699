public class SwitchExpression {
    enum Size { SMALL, MEDIUM, LARGE }

    static int twice(int value) {
        return 2 * value;
    }

    public static void main(String[] args) {
        int base = 100;
        for (Size size : Size.values()) {
            int cost = base++ + switch (size) {
                case SMALL -> 1;
                case MEDIUM -> {
                    int sum = 0;
                    for (int i = 0; ; i++) {
                        sum += twice(i);
                        if (i == 3) yield sum;
                    }
                }
                case LARGE -> {
                    try {
                        yield twice(base) / (base - base);
                    } catch (ArithmeticException exception) {
                        yield -1;
                    } finally {
                        System.out.println("finally " + twice(4));
                    }
                }
            } + twice(base);
            System.out.println(cost);
        }
    }
}
