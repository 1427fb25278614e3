package acutance.engine;

import acutance.image.Holes;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.Overlays;
import acutance.model.WorkingForm;
import java.util.BitSet;

/**
 * A part of the input, as the scene is known from it.
 *
 * @param picture in stored values. The ignored pixels hold the colour around them, for a start
 * @param ignored the pixels that are transparent or overlaid, in picture order
 * @param kept those of them that the result takes from the input: the overlays themselves, without their rims
 */
public record InpaintedInput(Picture picture, BitSet ignored, BitSet kept) {
    /** A pixel near a mark belongs to it if it differs from its surroundings by this much. */
    private static final float VISIBLE = 0.08f;

    public static InpaintedInput of(Picture input, Region part, Overlays overlays, WorkingForm form) {
        Picture shown = form.shown(input.crop(part));
        BitSet kept = overlays.border(part);
        BitSet marks = overlays.marks(part);
        BitSet transparent = Holes.transparent(shown);
        BitSet ignored = (BitSet) kept.clone();
        ignored.or(marks);
        ignored.or(transparent);
        Picture filled = Holes.filled(shown, ignored);
        marks.stream().forEach(at -> {
            for (int c = 0; c < shown.channels(); c++) {
                if (Math.abs(shown.plane(c)[at] - filled.plane(c)[at]) > VISIBLE) {
                    kept.set(at);
                }
            }
        });
        kept.andNot(transparent);
        return new InpaintedInput(filled, ignored, kept);
    }
}
