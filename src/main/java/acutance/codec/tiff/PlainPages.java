package acutance.codec.tiff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import acutance.codec.Header;
import acutance.image.Metadata;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A stack that is only a run of like pages. Python's tifffile may have said how they are nested.
 *
 * @param shape the sizes of the axes that run over the pages, the slowest first
 * @param letters tifffile's names for those axes; empty if it gave none
 * @param json tifffile's description; empty if there is none
 */
record PlainPages(int planes, List<Integer> shape, String letters, String json) implements TiffHeader {
    private static final Pattern SHAPE = Pattern.compile("^\\{\"shape\": *\\[([\\d, ]{1,100})]");
    private static final Pattern LETTERS = Pattern.compile(", *\"axes\": *\"(\\w*)\"");

    /** The planes that tifffile's description promises, if each has so many samples; 0 if it is not tifffile's. */
    static long promised(String description, long samplesInPlane) {
        double samples = sizes(description).stream().mapToDouble(size -> size).reduce(1, (a, b) -> a * b);
        return samples % samplesInPlane == 0 ? (long) (samples / samplesInPlane) : 0;
    }

    static PlainPages of(String description, int planes) {
        List<Integer> sizes = sizes(description);
        Matcher letters = LETTERS.matcher(description);
        String named = letters.find() ? letters.group(1) : "";
        double product = 1;
        for (int axis = 0; axis < sizes.size() - 2; axis++) {
            product *= sizes.get(axis);
            if (product == planes && (sizes.get(axis + 1) > 1 || axis == sizes.size() - 3)) {
                return new PlainPages(
                        planes,
                        sizes.subList(0, axis + 1),
                        named.length() == sizes.size() ? named.substring(0, axis + 1) : "",
                        description);
            }
        }
        return new PlainPages(planes, List.of(planes), "", "");
    }

    private static List<Integer> sizes(String description) {
        Matcher shape = SHAPE.matcher(description);
        return Pattern.compile("\\d{1,9}")
                .matcher(shape.find() ? shape.group(1) : "")
                .results()
                .map(size -> Integer.valueOf(size.group()))
                .toList();
    }

    @Override
    public Kind kind() {
        return Kind.PAGES;
    }

    @Override
    public Place placeOf(int plane) {
        // An axis that has no name runs through focus, if no other does: that is how most programs save a volume.
        int depth = letters.contains("Z")
                ? letters.indexOf('Z')
                : letters.isEmpty() ? shape.size() - 1 : Math.max(letters.lastIndexOf('Q'), letters.lastIndexOf('I'));
        int channel = 0;
        int z = 0;
        int time = 0;
        for (int axis = 0; axis < shape.size(); axis++) {
            int position = plane / shape.stream().skip(axis + 1L).reduce(1, (a, b) -> a * b) % shape.get(axis);
            if (axis == letters.indexOf('C')) {
                channel = position;
            } else if (axis == depth) {
                z = position;
            } else {
                time = time * shape.get(axis) + position;
            }
        }
        return new Place(channel, z, time);
    }

    @Override
    public Header exported(Metadata wanted) {
        return json.isEmpty() || (wanted != Metadata.NONE && losses(wanted).isEmpty())
                ? this
                : new PlainPages(planes, shape, letters, "{\"shape\": [0]}");
    }

    @Override
    public List<String> losses(Metadata wanted) {
        return wanted == Metadata.NO_PLACE && PLACE_WORDS.matcher(json).find()
                ? List.of("its description names a place, so only the axes are kept of it")
                : List.of();
    }

    @Override
    public List<byte[]> descriptions(Written written) {
        if (json.isEmpty() || written.pages() != planes) {
            return List.of();
        }
        List<Integer> sizes = new ArrayList<>(shape);
        sizes.addAll(List.of(written.height(), written.width()));
        if (written.samples() > 1) {
            sizes.add(written.samples());
        }
        String axes = letters.isEmpty() ? "" : ", \"axes\": \"" + letters + (written.samples() > 1 ? "YXS\"" : "YX\"");
        String rest = LETTERS.matcher(SHAPE.matcher(json).replaceFirst(""))
                .replaceFirst("")
                .replaceFirst(", *\"truncated\": *true", "");
        return List.of(("{\"shape\": " + sizes + axes + rest).getBytes(ISO_8859_1));
    }
}
