package acutance.io;

/** Reads numbers as people write them. */
final class Numbers {
    private Numbers() {}

    /** A finite decimal number, or NaN. Java's own forms, such as "1f" and "0x1p3", are not taken. */
    static double parse(String text) {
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
    static boolean mayBeThousands(String text, char mark) {
        return text.strip().matches("[-+]?[1-9]\\d{0,2}[" + mark + "]\\d{3}");
    }

    static String ambiguity(String text) {
        String digits = text.strip().replace(",", "").replace(".", "");
        return Words.quoted(text) + " could be a decimal or " + digits + "; write " + text.strip() + "0 or " + digits;
    }
}
