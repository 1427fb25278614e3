package acutance.io;

/** Makes text from a file fit to be quoted in a message. */
final class Words {
    private Words() {}

    /** One line of at most {@code length} characters and an ellipsis, with nothing that a terminal would act on. */
    static String excerpt(String text, int length) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < Math.min(length, text.length()); i++) {
            shown.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
        }
        return shown + (text.length() > length ? "..." : "");
    }

    static String quoted(String text) {
        return "'" + excerpt(text, 40) + "'";
    }
}
