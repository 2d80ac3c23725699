import java.math.RoundingMode;
import java.text.*;
import java.util.*;

public class RoundingModes {
    public static void main(String[] args) {
        double[] values = {0, 0.125, -0.125, 0.135, 0.375, 2.675, 1.1, -1.001, 0.999, 0.004, 0.00004, 2e23};
        for (RoundingMode mode : RoundingMode.values()) {
            DecimalFormat format = new DecimalFormat();
            format.setRoundingMode(mode);
            format.applyPattern("0.00");
            System.out.print(format.getRoundingMode() + ":");
            for (double value : values) {
                try {
                    System.out.print(" " + format.format(value));
                } catch (ArithmeticException exception) {
                    System.out.print(value == 0.125 ? " " + exception.getMessage() : " inexact");
                }
            }
            System.out.println();
        }
        RoundingMode usual = NumberFormat.getInstance(Locale.US).getRoundingMode();
        switch (usual) {
            case HALF_EVEN -> System.out.println(usual.ordinal() + " " + (usual == RoundingMode.valueOf("HALF_EVEN")));
            default -> System.out.println("other");
        }
        System.out.println(EnumSet.range(RoundingMode.UP, RoundingMode.FLOOR));
    }
}
