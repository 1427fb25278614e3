package acutance.engine;

import acutance.image.Picture;
import org.jspecify.annotations.Nullable;

/**
 * What a reduced level hands on.
 *
 * @param start x, for the next level
 * @param change what it did to the picture, in stored values. Added to the input, this shows it
 * @param colour null unless only the brightness is solved from here on
 */
record CoarseResult(Reduced start, Reduced change, @Nullable ColourResult colour) {
    /** Only the brightness goes on. */
    CoarseResult parted() {
        return new CoarseResult(
                new Reduced(Level.brightnessOf(start.picture()), start.frame(), start.factor(), start.rim()),
                change,
                ColourResult.of(start));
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
}
