package acutance.ui.controls;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;

/** Numbers as people type and read them. */
public final class Numbers {
    private Numbers() {}

    /** Reads "2.5", "2,5" or "1e-4", with or without a unit after it. */
    public static OptionalDouble parse(String text) {
        String bare = text.strip()
                .replaceFirst("\\s*(px|[°×x])$", "")
                .replace(',', '.')
                .replace('−', '-');
        try {
            double value = new BigDecimal(bare).doubleValue();
            return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
        } catch (NumberFormatException notANumber) {
            return OptionalDouble.empty();
        }
    }

    /** With at most so many significant digits, and no zeros trailing after the point. */
    public static String format(double value, int digits) {
        BigDecimal rounded = BigDecimal.valueOf(round(value, digits)).stripTrailingZeros();
        return value != 0 && Math.abs(value) < 1e-4 ? rounded.toString().replace('E', 'e') : rounded.toPlainString();
    }

    public static double round(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }
}
