package acutance.codec;

import acutance.image.Picture;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a grey picture's numbers are shown: a look-up table, or an inversion. It changes none of them.
 *
 * @param whiteIsZero whether the least number is white, where there is no map
 * @param map TIFF's ColorMap of {@link #ENTRIES} reds, greens and blues in 16 bits; empty for none
 */
public record ColourTable(boolean whiteIsZero, List<Integer> map) {
    public static final int ENTRIES = 256;

    public ColourTable {
        map = List.copyOf(map);
    }

    /** From black to a colour, given as 0xRRGGBB. */
    public static ColourTable upTo(int rgb) {
        return new ColourTable(
                false,
                IntStream.range(0, 3 * ENTRIES)
                        .mapToObj(i ->
                                (((rgb >> (16 - 8 * (i / ENTRIES))) & 0xff) * (i % ENTRIES) / (ENTRIES - 1)) << 8)
                        .toList());
    }

    /** The picture as it is shown, with the table spread from {@code black} to {@code white}. */
    public Picture applied(Picture picture, float black, float white) {
        if (picture.channels() != 1) {
            return picture;
        }
        float[] values = picture.plane(0);
        float[][] shown = new float[map.isEmpty() ? 1 : 3][values.length];
        for (int channel = 0; channel < shown.length; channel++) {
            for (int i = 0; i < values.length; i++) {
                float share = Math.max(0, Math.min(1, (values[i] - black) / (white - black)));
                shown[channel][i] = black + (white - black) * colour(channel, share);
            }
        }
        return picture.withPlanes(shown);
    }

    private float colour(int channel, float share) {
        if (map.isEmpty()) {
            return whiteIsZero ? 1 - share : share;
        }
        // Only the high byte counts, as in ImageJ, which leaves the low one empty.
        return (map.get(channel * ENTRIES + Math.round(share * (ENTRIES - 1))) >> 8) / 255f;
    }
}
