package acutance.text;

/** Makes text from a file fit to be quoted in a message. */
public final class Quoting {
    private Quoting() {}

    /** One line of at most {@code length} characters and an ellipsis, with nothing that a terminal would act on. */
    public static String excerpt(String text, int length) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < Math.min(length, text.length()); i++) {
            shown.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
        }
        return shown + (text.length() > length ? "..." : "");
    }

    public static String quoted(String text) {
        return "'" + excerpt(text, 40) + "'";
    }
}
