package acutance.codec.fits;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A header card as it stood in its file. The library would put an irregular one into its own form, and keep one of a repeated keyword.
 *
 * @param image its 80 characters, and 80 more for each CONTINUE
 */
record Card(String image) {
    static final int LENGTH = 80;

    private static final int KEY_LENGTH = 8;
    private static final Pattern QUOTED = Pattern.compile("\\s*'((?:[^']++|'')*+)'?");

    /** In the standard's fixed format. */
    static Card of(String key, Object value) {
        return new Card(padded(String.format(Locale.ROOT, "%-8s= %20s", key, value)));
    }

    /** As many as the words need. */
    static List<Card> history(String words) {
        return Pattern.compile("\\S.{0,71}(?= |$)|\\S{72}")
                .matcher(words.replaceAll("[^ -~]", "?"))
                .results()
                .map(line -> new Card(padded("HISTORY " + line.group())))
                .toList();
    }

    static String padded(String text) {
        return text + " ".repeat(LENGTH - text.length());
    }

    /** Those before END. */
    static List<Card> all(String header) {
        List<Card> cards = new ArrayList<>();
        for (int at = 0; !header.startsWith("END     ", at); at += LENGTH) {
            String image = header.substring(at, at + LENGTH);
            boolean continues = image.startsWith("CONTINUE") && !cards.isEmpty();
            cards.add(new Card(continues ? cards.remove(cards.size() - 1).image + image : image));
        }
        return cards;
    }

    /** The value of the first card with a keyword; empty if there is none. */
    static String find(List<Card> cards, String key) {
        return cards.stream()
                .filter(card -> card.key().equals(key))
                .map(Card::value)
                .findFirst()
                .orElse("");
    }

    /** In capitals, and without HIERARCH. */
    String key() {
        boolean hierarch = image.startsWith("HIERARCH") && !isCommentary();
        return (hierarch ? image.substring(KEY_LENGTH, equalsSign()) : image.substring(0, KEY_LENGTH))
                .strip()
                .toUpperCase(Locale.ROOT);
    }

    boolean isCommentary() {
        return equalsSign() < 0;
    }

    private int equalsSign() {
        if (image.startsWith("HIERARCH")) {
            return image.substring(0, LENGTH).indexOf('=');
        }
        boolean free = image.startsWith("COMMENT ") || image.startsWith("HISTORY ") || image.startsWith("        ");
        return !free && image.charAt(KEY_LENGTH) == '=' ? KEY_LENGTH : -1;
    }

    /** All that follows the keyword, with a long string joined up. */
    String text() {
        return image.substring(isCommentary() ? KEY_LENGTH : equalsSign() + 1).replaceAll("&' *CONTINUE +'", "");
    }

    /** Without its quotes and its comment. */
    String value() {
        Matcher quoted = QUOTED.matcher(text());
        return isCommentary() ? "" : (quoted.lookingAt() ? quoted.group(1) : text().split("/", 2)[0]).strip();
    }
}
