package acutance.codec.fits;

import acutance.text.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the cards that tell where a picture was taken. Every program has keywords of its own for that, so they are told by the
 * keyword's pattern, by the comment, and by the value: written as coordinates are, or repeating that of another such card.
 */
final class SiteCards {
    private static final String OWNER = "(OBS|TEL|GEO|GEOD|CAM|MNT|MOUNT|SCOPE|STA|LOC|OB|HOME)";

    private static final Pattern KEY = Pattern.compile(String.join(
            "|",
            "(?<!COMPO|WEB|OPPO)SITE",
            "OBSGEO|^OBSERVAT(ORY)?$|LOCATION|^OBS.?LOC|\\b(CITY|TOWN|COUNTRY|ADDRESS|PLACE)\\b",
            "GPS.?(LAT|LON|ALT|ELE|HEI|HGT|POS|LOC|[XYZ]$)|^GPS$",
            "(^|[ _.-]|" + OWNER + ")(LAT|LATI|LATIT|LATITUDE?|LONG?|LNG|LONGI|LONGIT|LONGITUDE?)($|[ _.-]|OBS|DEG)",
            "(OBS|GEO).?(ALT|ELEV?|HEIGHT|HGT)|(ALT|ELEV?|HEIGHT|HGT).?OBS"));

    /** Without a sign that it is in metres, one of these is the telescope's angle above the horizon. */
    private static final Pattern HEIGHT = Pattern.compile("(^| )(TEL)?(ALT|ALTITUDE|ELEV|ELEVATIO|ELEVATION)$");

    private static final Pattern METRES = Pattern.compile("(?i)[\\[(]m[\\])]|\\bmet(er|re)s?\\b");

    /** Latitudes and longitudes that are not on the Earth. */
    private static final Pattern SKY = Pattern.compile(
            "(?i)galact|eclip|celestial|native|helio|carrington|stonyhurst|solar|seleno|planeto|sub-?(obs|earth)|\\b(GAL|ECL)[ _-]");

    private static final Pattern COMMENT =
            Pattern.compile("(?i)\\b(latitude|longitude|sea.level|geodetic|geographic|WGS.?84|ITRF)\\b"
                    + "|\\b(observatory|site|gps)('s)? (name|location|position|coord|altitude|elevation|height|[xyz]\\b)"
                    + "|\\b(name|location|position|altitude|elevation|height) of (the )?(observatory|(\\w+ )?site)"
                    + "|\\bobserv(ing|ation|er) (site|location)");

    /** As in "lat 48.85", "SITELONG = 2.29" or "48d51m N, 2d17m E". */
    private static final Pattern COORDINATES = Pattern.compile(
            "(?i:\\b(site|geo|gps|obs)?[_-]?(lat|lon|latitude|longitude)\\W{1,6}[NSEW]?\\d|\\bsitelong\\b|\\bsite *[:=])"
                    + "|\\d[\\d.:°dms'\" ]{2,20}[NS][ ,;/]+\\d[\\d.:°dms'\" ]{2,20}[EW]\\b");

    /** These are needed to use the picture, and can equal a site's card by chance. */
    private static final Pattern NEEDED = Pattern.compile(
            "(CTYPE|CUNIT|CRVAL|CRPIX|CDELT|CROTA|CD|PC|PV|PS)\\d.*|(LON|LONG|LAT)POLE.?|TELESCOP|INSTRUME|EXPTIME|RA|DEC");

    private static final Pattern PLACEHOLDER =
            Pattern.compile("(?i)unknown|none|default|undefined|home|[\\W0]*|.{0,3}");
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+(\\.\\d*)?([Ee][+-]?\\d{1,2})?");

    /** A number of fewer digits turns up by chance. */
    private static final int TELLING_DIGITS = 4;

    private SiteCards() {}

    static List<Card> among(List<Card> cards) {
        Set<Card> named = cards.stream().filter(SiteCards::namesSite).collect(Collectors.toSet());
        List<Pattern> values = named.stream()
                .flatMap(card -> Stream.concat(
                        Stream.of(card.value()),
                        Arrays.stream(card.value().split(",", -1)).map(String::strip)))
                .distinct()
                .flatMap(value -> echo(value).stream())
                .toList();
        return cards.stream()
                .filter(card -> named.contains(card)
                        || (!NEEDED.matcher(card.key()).matches()
                                && values.stream()
                                        .anyMatch(value ->
                                                value.matcher(card.text()).find())))
                .toList();
    }

    private static boolean namesSite(Card card) {
        String key = card.key();
        String text = card.text();
        if (NEEDED.matcher(key).matches() || SKY.matcher(card.image()).find()) {
            return !card.isCommentary() && key.matches("(SITE|OBSGEO).*");
        }
        if (COORDINATES.matcher(text).find()) {
            return true;
        }
        return !card.isCommentary()
                && (KEY.matcher(key).find()
                        || COMMENT.matcher(text).find()
                        || (HEIGHT.matcher(key).find()
                                && (METRES.matcher(text).find() || Numbers.parse(card.value()) > 90)));
    }

    /** What finds a value in another card, with any number of trailing digits. Empty if it would tell nothing. */
    private static Optional<Pattern> echo(String value) {
        if (NUMBER.matcher(value).matches()) {
            BigDecimal number = new BigDecimal(value).abs().stripTrailingZeros();
            if (number.precision() < TELLING_DIGITS || number.scale() < 2) {
                return Optional.empty();
            }
            // A copy may have been rounded, so a long number goes by its first three decimals.
            String digits = number.scale() > 3
                    ? Pattern.quote(number.setScale(3, RoundingMode.DOWN).toPlainString())
                    : Pattern.quote(number.toPlainString()) + "0*(?!\\d)";
            return Optional.of(Pattern.compile("(?<![\\d.:])" + digits));
        }
        return PLACEHOLDER.matcher(value).matches()
                ? Optional.empty()
                : Optional.of(Pattern.compile("(?i)(?<![a-z\\d])" + Pattern.quote(value) + "(?![a-z\\d])"));
    }
}
