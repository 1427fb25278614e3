package acutance.experiment.chart;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people read them, the same in every locale. */
public final class Numerals {
    private Numerals() {}

    /** At most so many significant digits, as in 0.0123, 1500 or 1.2e-7. Whole numbers below a million stay whole. */
    public static String brief(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        double size = Math.abs(value);
        if (size < 1e6 && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -3 && exponent < 6
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
