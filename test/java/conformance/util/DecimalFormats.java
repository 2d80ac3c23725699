import java.text.*;
import java.util.*;

public class DecimalFormats {
    public static void main(String[] args) {
        double[] values = {0, -0.001, 0.5, 1.5, 2.5, 0.125, 0.135, 2.675, 1234567.891, -42, 1e15, 0.05, 0.996};
        for (String pattern : new String[] {"0.00", "#.##", "#", "#,###.0", "000", ".00", "#.00", "0.0%", "$#,##0.00 each", "0.", ".#"}) {
            DecimalFormat format = new DecimalFormat(pattern);
            for (double value : values) System.out.print(format.format(value) + " ");
            System.out.println(format.format(12345678901234L) + " " + format.format(Integer.valueOf(7)));
        }
        NumberFormat plain = NumberFormat.getInstance();
        System.out.println(plain.format(12345.6789) + " " + NumberFormat.getPercentInstance().format(0.256) + " " + plain.format(Double.NaN) + " " + plain.format(-1 / 0.0));
        plain.setMaximumFractionDigits(1);
        plain.setGroupingUsed(false);
        System.out.println(plain.format(12345.6789));
    }
}
