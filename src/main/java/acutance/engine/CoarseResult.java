package acutance.engine;

import acutance.image.Picture;
import acutance.image.Region;
import acutance.parallel.Workers;
import org.jspecify.annotations.Nullable;

/**
 * What a reduced level hands on.
 *
 * @param start x, for the next level
 * @param change what it did to the picture, in stored values. Added to the input, this shows it
 * @param colour x where the colour was finished; null unless only the brightness is solved from here on
 */
record CoarseResult(Reduced start, Reduced change, @Nullable Reduced colour) {
    /** Light this dim has no hue to speak of. */
    private static final float DIM = 0.02f;

    /** Only the brightness goes on. */
    CoarseResult parted() {
        return new CoarseResult(
                new Reduced(Level.brightnessOf(start.picture()), start.frame(), start.factor(), start.rim()),
                change,
                start);
    }

    /** In place. The second may be grey. */
    static Picture difference(Picture first, Picture second) {
        for (int c = 0; c < first.channels(); c++) {
            float[] values = first.plane(c);
            float[] others = second.plane(c % second.channels());
            for (int i = 0; i < values.length; i++) {
                values[i] -= others[i];
            }
        }
        return first;
    }

    /**
     * Gives a region of x its colour back. Stored values keep their differences from the brightness, as in a JPEG. Light keeps its
     * ratios, so that a lamp that is far above white still has its hue at its rim.
     */
    Picture tinted(Picture x, Region region, boolean light) {
        if (colour == null) {
            return x;
        }
        Picture tinted = colour.enlarged(region, 1, Padding.NONE, Workers.of(1));
        float[] fine = x.plane(0);
        float[] coarse = Level.brightnessOf(tinted).plane(0);
        for (int c = 0; c < tinted.channels(); c++) {
            float[] plane = tinted.plane(c);
            for (int i = 0; i < plane.length; i++) {
                float gain = light ? (fine[i] + DIM) / (Math.abs(coarse[i]) + DIM) : 1;
                plane[i] = fine[i] + gain * (plane[i] - coarse[i]);
            }
        }
        return tinted;
    }
}
