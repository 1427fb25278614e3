package acutance.codec.fits;

import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nom.tam.fits.HeaderCard;

/** The cards of a header that still hold for a restored picture. */
final class Cards {
    /** These describe how the numbers are stored, or sum them up. */
    private static final Pattern STRUCTURE = Pattern.compile(
            "SIMPLE|XTENSION|BITPIX|NAXIS\\d*|EXTEND|[PG]COUNT|BZERO|BSCALE|BLANK|DATAM(IN|AX)|CHECKSUM|DATASUM|NEXTEND|INHERIT|END");

    private static final Pattern PLACE = Pattern.compile(
            "(?m)^(SITE(LAT|LONG?|ELEV)|OBSGEO-[XYZBLH]|(LAT|LONG?|ALT)-OBS|OBS-?(LAT|LONG?|ELEV)|LATITUDE|LONGITUD) *=.*\n?");

    /** The library warns of every irregular card on standard error. It is held here, since a logger that is dropped forgets its level. */
    private static final Logger LIBRARY = Logger.getLogger("nom.tam");

    private Cards() {}

    static void quieten() {
        LIBRARY.setLevel(Level.OFF);
    }

    /** A line a card. An extension's own cards take the place of the primary header's. */
    static String text(nom.tam.fits.Header primary, nom.tam.fits.Header own) {
        Stream<HeaderCard> inherited =
                primary.equals(own) ? Stream.empty() : cards(primary).filter(card -> !own.containsKey(card.getKey()));
        return Stream.concat(inherited, cards(own))
                .filter(card -> !STRUCTURE.matcher(card.getKey()).matches())
                .map(HeaderCard::toString)
                .collect(Collectors.joining("\n"));
    }

    private static Stream<HeaderCard> cards(nom.tam.fits.Header header) {
        Stream.Builder<HeaderCard> cards = Stream.builder();
        header.iterator().forEachRemaining(cards);
        return cards.build();
    }

    static String withoutPlace(String text) {
        return PLACE.matcher(text).replaceAll("");
    }

    /** FITS stores the bottom row first, unless a card says otherwise. */
    static boolean isTopDown(String text) {
        return Pattern.compile("(?m)^ROWORDER *= *'TOP-DOWN").matcher(text).find();
    }
}
