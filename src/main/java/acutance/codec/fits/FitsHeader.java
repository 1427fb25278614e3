package acutance.codec.fits;

import acutance.codec.Header;
import acutance.image.Metadata;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What of a FITS file still holds for its restored picture.
 *
 * @param cards as they came, without those that say how the numbers are stored
 * @param axes the lengths of the third and later axes; none for a colour picture
 * @param tables the extensions that the world coordinates refer to, byte for byte
 * @param zero with {@code step}, the physical value of a number after a change of depth: BZERO and BSCALE
 */
record FitsHeader(List<Card> cards, List<Integer> axes, List<byte[]> tables, double zero, double step)
        implements Header {
    static final FitsHeader NONE = new FitsHeader(List.of(), List.of(), List.of(), 0, 1);

    /** These describe how the numbers are stored, or sum them up. */
    private static final Pattern STRUCTURE = Pattern.compile(
            "SIMPLE|XTENSION|BITPIX|NAXIS\\d*|EXTEND|[PG]COUNT|GROUPS|BZERO|BSCALE|BLANK|DATAM(IN|AX)|CHECKSUM|DATASUM|NEXTEND|INHERIT");

    /** Those of the table that holds a compressed image. */
    private static final Pattern TILING = Pattern.compile(
            "TFIELDS|THEAP|(TTYPE|TFORM|TUNIT|ZTILE|ZNAME|ZVAL)\\d+|ZNAXIS\\d*|Z(IMAGE|CMPTYPE|BITPIX|MASKCMP|QUANTIZ|DITHER0"
                    + "|SIMPLE|TENSION|EXTEND|BLOCKED|[PG]COUNT|HECKSUM|DATASUM|SCALE|ZERO|BLANK)");

    /** Without these the numbers would be taken for something else. */
    private static final Pattern MEANING = Pattern.compile("BAYERPAT|COLORTYP|[XY]BAYROFF|BAYOFF[XY]|ROWORDER|BUNIT");

    /** An extension's own cards take the place of the primary header's. {@code inherited} is empty for the primary itself. */
    static List<Card> carried(List<Card> inherited, List<Card> own, boolean compressed) {
        Set<String> keys =
                own.stream().filter(card -> !card.isCommentary()).map(Card::key).collect(Collectors.toSet());
        return Stream.concat(
                        inherited.stream().filter(card -> !keys.contains(card.key())),
                        own.stream()
                                .filter(card -> !compressed
                                        || !(TILING.matcher(card.key()).matches()
                                                || card.value().equals("COMPRESSED_IMAGE"))))
                .filter(card -> !STRUCTURE.matcher(card.key()).matches())
                .toList();
    }

    /** Three planes are red, green and blue unless their axis is described as something else. */
    static boolean isColour(List<Card> cards, List<Integer> axes) {
        String type = Card.find(cards, "CTYPE3").toUpperCase(Locale.ROOT);
        boolean described = !type.isEmpty()
                || !Card.find(cards, "CUNIT3").isEmpty()
                || Stream.of("CRVAL3", "CDELT3", "CD3_3")
                        .map(key -> Card.find(cards, key))
                        .anyMatch(value -> !value.matches("[01]?(\\.0*)?([ED]\\+?0+)?"));
        return !axes.isEmpty()
                && axes.get(0) == 3
                && axes.stream().skip(1).allMatch(length -> length == 1)
                && (!described || type.matches(".*(RGB|COLOU?R).*"));
    }

    /** The letters of the sensor's colour filters; empty if it names none. */
    String pattern() {
        return Stream.of("BAYERPAT", "COLORTYP")
                .map(key -> Card.find(cards, key).toUpperCase(Locale.ROOT))
                .filter(letters -> letters.matches("[RGBCMYW]{4,}"))
                .findFirst()
                .orElse("");
    }

    @Override
    public boolean isMosaic() {
        return !pattern().isEmpty();
    }

    @Override
    public boolean isSpectral() {
        return cards.stream()
                .anyMatch(card -> card.key().matches("CTYPE[3-9]")
                        && card.value()
                                .matches("(?i)(WAV|AWAV|LAMBDA|FREQ|ENER|VELO|FELO|VRAD|[VZ]OPT|BETA|STOKES).*"));
    }

    /** FITS stores the bottom row first, unless a card says otherwise. */
    boolean isTopDown() {
        return Card.find(cards, "ROWORDER").equals("TOP-DOWN");
    }

    @Override
    public Kind kind() {
        return Kind.FITS;
    }

    @Override
    public int planes() {
        return axes.stream().reduce(1, (a, b) -> a * b);
    }

    @Override
    public Place placeOf(int plane) {
        boolean deep = !axes.isEmpty()
                && !isSpectral()
                && !isMosaic()
                && !Card.find(cards, "CTYPE3").matches("(?i)TIME|UTC|TAI|TT|MJD");
        return deep ? new Place(0, plane % axes.get(0), plane / axes.get(0)) : new Place(0, 0, plane);
    }

    @Override
    public Header rescaled(double otherZero, double otherStep) {
        return new FitsHeader(cards, axes, tables, zero + step * otherZero, step * otherStep);
    }

    @Override
    public Header exported(Metadata wanted) {
        Set<Card> site = wanted == Metadata.NO_PLACE ? Set.copyOf(SiteCards.among(cards)) : Set.of();
        return wanted == Metadata.NONE
                ? new FitsHeader(meaning(), axes, List.of(), zero, step)
                : new FitsHeader(
                        cards.stream().filter(card -> !site.contains(card)).toList(), axes, tables, zero, step);
    }

    private List<Card> meaning() {
        return cards.stream()
                .filter(card -> MEANING.matcher(card.key()).matches()
                        || (planes() > 1 && card.key().matches("(CTYPE|CUNIT|CRVAL|CRPIX|CDELT)3|CD3_3")))
                .toList();
    }

    @Override
    public List<String> losses(Metadata wanted) {
        List<Card> site = wanted == Metadata.NO_PLACE ? SiteCards.among(cards) : List.of();
        return site.isEmpty()
                ? List.of()
                : List.of("cards that tell the place are left out: "
                        + site.stream()
                                .map(card -> card.isCommentary()
                                        ? "a line of " + (card.key().equals("HISTORY") ? "HISTORY" : "COMMENT")
                                        : card.key())
                                .distinct()
                                .collect(Collectors.joining(", ")));
    }
}
