package acutance.codec.tiff;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COLOR_MAP;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_EXTRA_SAMPLES;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL;

import acutance.codec.ColourTable;
import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import acutance.codec.imageio.Rasters;
import acutance.codec.metadata.Ifd;
import acutance.image.Picture;
import java.awt.image.Raster;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives a TIFF's unsigned samples their meaning. The decoder's own conversions go wrong at most depths but 8. */
record TiffSamples(Ifd page, int bits) {
    static final int WHITE_IS_ZERO = 0;
    static final int RGB = 2;
    static final int PALETTE = 3;
    static final int INKS = 5;
    static final int YCBCR = 6;
    static final int LAB = 8;
    static final int ICC_LAB = 9;

    private static final int MULTIPLIED_ALPHA = 1;
    private static final int PLAIN_ALPHA = 2;

    /** In 16 bits: an eighth of the range. A look-up table of 16 bands has 15 such steps, and a photograph's palette mostly such. */
    private static final int JUMP = 8192;

    private static final int MOST_JUMPS = 48;

    int perPixel() {
        return (int) page.first(TAG_SAMPLES_PER_PIXEL, 1);
    }

    int photometric() {
        return (int) page.first(TAG_PHOTOMETRIC_INTERPRETATION, perPixel() >= 3 ? RGB : bits == 1 ? WHITE_IS_ZERO : 1);
    }

    /** The samples that are not extra. */
    int colours() {
        return switch (photometric()) {
            case RGB, YCBCR -> 3;
            case LAB, ICC_LAB -> perPixel() >= 3 ? 3 : 1;
            case INKS -> 4;
            default -> 1;
        };
    }

    /** −1 for none. One sample too many that is not described is alpha, as libtiff takes it. */
    int alphaBand() {
        long[] extras = page.numbers(TAG_EXTRA_SAMPLES);
        for (int i = 0; i < extras.length && colours() + i < perPixel(); i++) {
            if (extras[i] == MULTIPLIED_ALPHA || extras[i] == PLAIN_ALPHA) {
                return colours() + i;
            }
        }
        return extras.length == 0 && perPixel() == colours() + 1 ? colours() : -1;
    }

    boolean isMultiplied() {
        long[] extras = page.numbers(TAG_EXTRA_SAMPLES);
        return alphaBand() >= 0 && extras.length > 0 && extras[alphaBand() - colours()] == MULTIPLIED_ALPHA;
    }

    List<String> channelNote() {
        return Rasters.channelNote(perPixel(), colours() + (alphaBand() < 0 ? 0 : 1));
    }

    /** How a measurement is to be shown. Null for plain grey, and for a palette of unordered colours, whose indices measure nothing. */
    @Nullable
    ColourTable table() {
        long[] map = page.numbers(TAG_COLOR_MAP);
        if (colours() != 1 || bits < 8 || photometric() > PALETTE || (photometric() == PALETTE && bits != 8)) {
            return null;
        }
        if (map.length != 3 * ColourTable.ENTRIES) {
            return photometric() == WHITE_IS_ZERO ? new ColourTable(true, List.of()) : null;
        }
        int widening = isNarrow(map) ? 257 : 1;
        List<Integer> wide =
                Arrays.stream(map).mapToObj(value -> (int) value * widening).toList();
        long jumps = IntStream.range(1, ColourTable.ENTRIES)
                .filter(entry -> IntStream.of(entry, entry + ColourTable.ENTRIES, entry + 2 * ColourTable.ENTRIES)
                        .anyMatch(at -> Math.abs(wide.get(at) - wide.get(at - 1)) > JUMP))
                .count();
        return photometric() == PALETTE && jumps > MOST_JUMPS
                ? null
                : new ColourTable(photometric() == WHITE_IS_ZERO, wide);
    }

    StoredPicture toStored(Raster raster, Tags tags, List<String> notes) {
        float[][] planes = new float[colours()][];
        Arrays.setAll(planes, band -> Rasters.band(raster, band, bits));
        float[] alpha = alphaBand() < 0 ? null : Rasters.band(raster, alphaBand(), bits);
        int depth = bits > 8 ? 16 : 8;
        boolean lab = photometric() == LAB || photometric() == ICC_LAB;
        if (photometric() == PALETTE && tags.table() == null) {
            long[] map = page.numbers(TAG_COLOR_MAP);
            planes = lookedUp(planes[0], map);
            depth = Arrays.stream(map).allMatch(value -> value % 257 == 0 || value % 256 == 0) || isNarrow(map)
                    ? 8
                    : 16;
        } else if (lab) {
            Lab.toRgb(planes, bits, photometric() == LAB);
        }
        if (alpha != null && isMultiplied()) {
            Rasters.divide(planes, alpha);
        }
        for (int i = 0; photometric() == WHITE_IS_ZERO && tags.table() == null && i < planes[0].length; i++) {
            planes[0][i] = 1 - planes[0][i];
        }
        Picture picture = new Picture(raster.getWidth(), raster.getHeight(), planes).withAlpha(alpha);
        StoredPicture stored = new StoredPicture(picture, depth, tags, null, notes);
        return lab ? stored.withNote("converted from Lab to RGB") : stored;
    }

    /** Some writers fill the map with 8-bit values, and some with those times 256. */
    private float[][] lookedUp(float[] indices, long[] map) {
        int size = 1 << bits;
        float white = isNarrow(map) ? 255 : Arrays.stream(map).allMatch(value -> value % 256 == 0) ? 255 * 256 : 65535;
        boolean grey = IntStream.range(0, size).allMatch(i -> map[i] == map[size + i] && map[i] == map[2 * size + i]);
        float[][] planes = new float[grey ? 1 : 3][indices.length];
        for (int channel = 0; channel < planes.length; channel++) {
            for (int i = 0; i < indices.length; i++) {
                planes[channel][i] = (float) map[channel * size + Math.round(indices[i] * (size - 1))] / white;
            }
        }
        return planes;
    }

    private static boolean isNarrow(long[] map) {
        return Arrays.stream(map).allMatch(value -> value < 256);
    }
}
