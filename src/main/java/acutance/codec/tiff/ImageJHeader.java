package acutance.codec.tiff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import acutance.codec.ColourTable;
import acutance.codec.Resolution;
import acutance.codec.metadata.Ifd;
import acutance.image.Metadata;
import acutance.image.Voxel;
import acutance.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * ImageJ's account of a stack.
 *
 * @param properties the description's other lines, in order: the version, the calibration and the display range among them
 * @param lostFunction whether a calibration function was left out, since the numbers have changed
 */
record ImageJHeader(Axes axes, Map<String, String> properties, ImageJBlocks blocks, boolean lostFunction)
        implements TiffHeader {
    static final String SIGNATURE = "ImageJ=";

    private static final String AXES = "images|channels|slices|frames";
    private static final String FUNCTION = "cf|c\\d|vunit|zeroclip";

    /** All that ImageJ itself writes. Other programs add lines of any kind. */
    private static final String OWN = "ImageJ|hyperstack|mode|[yzt]?unit|spacing|finterval|fps|loop|min|max|[xyz]origin"
            + "|inverty|8bitcolor|" + FUNCTION;

    private static final List<Integer> COLOURS =
            List.of(0xff0000, 0x00ff00, 0x0000ff, 0xffffff, 0x00ffff, 0xff00ff, 0xffff00);

    /** The planes that a description promises. */
    static int promised(String description) {
        Map<String, String> lines = lines(description);
        return lines.containsKey("images") ? size(lines, "images") : axes(lines).planes();
    }

    /** If the axes do not make so many planes, the planes are slices, as ImageJ takes them. */
    static ImageJHeader of(String description, int planes, ImageJBlocks blocks) {
        Map<String, String> lines = lines(description);
        Axes axes = axes(lines);
        lines.keySet().removeIf(key -> key.matches(AXES));
        return new ImageJHeader(axes.planes() == planes ? axes : Axes.ofSlices(planes), lines, blocks, false);
    }

    private static Map<String, String> lines(String description) {
        Map<String, String> lines = new LinkedHashMap<>();
        description
                .lines()
                .map(line -> line.split("=", 2))
                .filter(halves -> halves.length == 2)
                .forEach(halves -> lines.put(halves[0], halves[1]));
        return lines;
    }

    private static Axes axes(Map<String, String> lines) {
        return new Axes(Axes.IMAGEJ_ORDER, size(lines, "channels"), size(lines, "slices"), size(lines, "frames"));
    }

    private static int size(Map<String, String> lines, String key) {
        String value = lines.getOrDefault(key, "").strip();
        return value.matches("\\d{1,9}") ? Math.max(1, Integer.parseInt(value)) : 1;
    }

    @Override
    public Kind kind() {
        return Kind.IMAGEJ;
    }

    @Override
    public int planes() {
        return axes.planes();
    }

    @Override
    public Place placeOf(int plane) {
        return axes.placeOf(plane);
    }

    @Override
    public Voxel voxel(int plane, @Nullable Resolution resolution) {
        String unit = properties.getOrDefault("unit", "");
        double xy = resolution == null || resolution.across() != resolution.down()
                ? 0
                : resolution.perInch()
                        ? 1e6 * Resolution.METRES_PER_INCH / resolution.across()
                        : TiffHeader.micrometres(1 / resolution.across(), unit);
        return Voxel.stated(
                unit.isEmpty() ? 0 : xy,
                TiffHeader.micrometres(
                        Numbers.parse(properties.getOrDefault("spacing", "")), properties.getOrDefault("zunit", unit)));
    }

    /** Its own table, or else the colour that ImageJ gives to that channel. */
    @Override
    public Optional<ColourTable> colourOf(int channel) {
        if (axes.channels() == 1 || properties.getOrDefault("mode", "").startsWith("gray")) {
            return Optional.empty();
        }
        return blocks.table(channel)
                .or(() -> Optional.of(ColourTable.upTo(COLOURS.get(channel % COLOURS.size())))
                        .filter(unused -> properties.containsKey("mode")));
    }

    /** Each channel may have been rescaled differently, so ImageJ is left to find new display ranges. */
    @Override
    public ImageJHeader rescaled(double zero, double step) {
        return new ImageJHeader(
                axes,
                only(key -> !key.matches("min|max|" + FUNCTION)),
                blocks.withoutRanges(),
                lostFunction || properties.containsKey("cf"));
    }

    @Override
    public ImageJHeader exported(Metadata wanted) {
        Predicate<String> kept = key -> wanted == Metadata.ALL
                || key.matches(OWN)
                || (wanted == Metadata.NO_PLACE && !PLACE_WORDS.matcher(key).find());
        return new ImageJHeader(axes, only(kept), blocks.exported(wanted), lostFunction);
    }

    @Override
    public List<String> losses(Metadata wanted) {
        return lostFunction
                ? List.of("its calibration function does not fit the new depth, and is left out")
                : List.of();
    }

    private Map<String, String> only(Predicate<String> keys) {
        Map<String, String> kept = new LinkedHashMap<>(properties);
        kept.keySet().removeIf(keys.negate());
        return kept;
    }

    @Override
    public List<byte[]> descriptions(Written written) {
        boolean whole = written.pages() == planes();
        StringBuilder text = new StringBuilder(SIGNATURE + properties.get("ImageJ") + "\n");
        BiConsumer<String, Integer> axis =
                (name, size) -> text.append(whole && size > 1 ? name + "=" + size + "\n" : "");
        axis.accept("images", planes());
        axis.accept("channels", axes.channels());
        axis.accept("slices", axes.slices());
        axis.accept("frames", axes.frames());
        only(key -> !key.matches(whole ? "ImageJ" : "ImageJ|hyperstack|mode"))
                .forEach((key, value) -> text.append(key + "=" + value + "\n"));
        return List.of(text.toString().getBytes(ISO_8859_1));
    }

    @Override
    public void addFields(Written written, Ifd fields) {
        (written.pages() == planes() ? blocks : blocks.ofFirstPlane()).addTo(fields);
    }
}
