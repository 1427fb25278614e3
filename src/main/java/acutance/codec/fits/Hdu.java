package acutance.codec.fits;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import nom.tam.fits.Header;
import nom.tam.util.FitsInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The header of one of a file's header and data units.
 *
 * @param text its blocks, as they stand in the file
 * @param values as the library reads them
 */
record Hdu(String text, List<Card> cards, Header values) {
    static final int BLOCK = 2880;

    /** Over 200,000 cards. A damaged header has no END, and would take in the whole file. */
    private static final int MOST_BYTES = 16 << 20;

    /** The library warns of every irregular card on standard error. It is held here, since a logger that is dropped forgets its level. */
    private static final Logger LIBRARY = Logger.getLogger("nom.tam");

    /** Null at the end of the units, after which anything may follow. */
    static @Nullable Hdu read(InputStream in) throws IOException {
        LIBRARY.setLevel(Level.OFF);
        StringBuilder text = new StringBuilder();
        for (boolean ended = false; !ended; ) {
            String block = new String(in.readNBytes(BLOCK), ISO_8859_1);
            if (text.isEmpty() && !block.startsWith("SIMPLE") && !block.startsWith("XTENSION")) {
                return null;
            }
            if (block.length() < BLOCK) {
                throw new EOFException();
            }
            if (text.length() > MOST_BYTES) {
                throw new IOException("a header has no end");
            }
            for (int at = 0; at < BLOCK && !ended; at += Card.LENGTH) {
                ended = block.startsWith("END", at)
                        && block.substring(at + 3, at + 8).trim().isEmpty();
                // Some writers fill the last block with zeros.
                block = ended ? block.substring(0, at) + "END" + " ".repeat(BLOCK - at - 3) : block;
            }
            text.append(block);
        }
        String whole = text.toString();
        try (FitsInputStream bytes = new FitsInputStream(new ByteArrayInputStream(whole.getBytes(ISO_8859_1)))) {
            return new Hdu(whole, Card.all(whole), new Header(bytes));
        }
    }

    boolean isCompressed() {
        return values.getBooleanValue("ZIMAGE");
    }

    /** The lengths of its image's axes. */
    List<Long> axes() {
        String key = isCompressed() ? "ZNAXIS" : "NAXIS";
        return IntStream.rangeClosed(1, Math.min(999, values.getIntValue(key)))
                .mapToObj(axis -> values.getLongValue(key + axis))
                .toList();
    }

    boolean isImage() {
        return (isCompressed() || Card.find(cards, "XTENSION").matches("(IMAGE)?"))
                && axes().size() >= 2
                && !axes().contains(0L)
                && !isDistortion();
    }

    /** A look-up table of the distortion paper (Calabretta et al., 2004), or Hubble's from detector to image. */
    private boolean isDistortion() {
        return Card.find(cards, "EXTNAME").matches("WCSDVARR|D2IMARR");
    }

    /** Whether the world coordinates in these cards need it. A -TAB axis names its table in PSi_0. */
    boolean isNeededBy(List<Card> image) {
        String name = Card.find(cards, "EXTNAME");
        return isDistortion()
                || image.stream()
                        .anyMatch(card ->
                                card.key().matches("PS\\d+_0.?") && card.value().equals(name));
    }

    /** As its owner would call it. */
    String name(int index) {
        String name = Card.find(cards, "EXTNAME");
        return name.isEmpty() ? "extension " + index : (name + " " + Card.find(cards, "EXTVER")).strip();
    }
}
