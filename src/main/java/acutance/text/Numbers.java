package acutance.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people type and read them. The window, the commands and settings files all read them here. */
public final class Numbers {
    private Numbers() {}

    /**
     * Reads one number, with a decimal point or comma.
     *
     * @throws IllegalArgumentException with a message for users, if it is not one or could be read in two ways
     */
    public static double decimal(String text) {
        if (mayBeThousands(text, ',')) {
            throw new IllegalArgumentException(ambiguity(text));
        }
        double number = parse(text.replace(',', '.'));
        if (Double.isNaN(number)) {
            throw new IllegalArgumentException(Quoting.quoted(text) + " is not a number; write one such as 0.5");
        }
        return number;
    }

    /** As {@link #decimal}, for digits alone: 1.000 is a thousand in some countries, and one in others. */
    public static int whole(String text) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException notWhole) {
            throw new IllegalArgumentException(
                    Quoting.quoted(text) + " is not a whole number up to " + Integer.MAX_VALUE + "; use digits alone");
        }
    }

    /** In full, with no exponent and no zeros trailing after the point. */
    public static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** With at most so many significant digits, and no zeros trailing after the point. */
    public static String format(double value, int digits) {
        BigDecimal rounded = BigDecimal.valueOf(round(value, digits)).stripTrailingZeros();
        return value != 0 && Math.abs(value) < 1e-4 ? rounded.toString().replace('E', 'e') : rounded.toPlainString();
    }

    public static double round(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }

    /** A finite decimal number, or NaN. Java's own forms, such as "1f" and "0x1p3", are not taken. */
    public static double parse(String text) {
        String plain = text.strip().replace('−', '-');
        for (int i = 0; i < plain.length(); i++) {
            if ("0123456789.+-eE".indexOf(plain.charAt(i)) < 0) {
                return Double.NaN;
            }
        }
        try {
            double number = Double.parseDouble(plain);
            // Adding zero turns −0 into 0.
            return Double.isFinite(number) ? number + 0.0 : Double.NaN;
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    /** Whether the mark could as well group thousands as begin the decimals, as in 1,250. */
    public static boolean mayBeThousands(String text, char mark) {
        return text.strip().matches("[-+]?[1-9]\\d{0,2}[" + mark + "]\\d{3}");
    }

    public static String ambiguity(String text) {
        String digits = text.strip().replace(",", "").replace(".", "");
        return Quoting.quoted(text) + " could be a decimal or " + digits + "; write " + text.strip() + "0 or " + digits;
    }
}
