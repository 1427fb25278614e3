package acutance.job;

import acutance.image.Colour;
import acutance.image.Picture;
import acutance.image.ToneCurve;
import acutance.restore.Plan;
import java.util.Optional;

/** Tells when a sharpened peak ran into the top of the solver's box, which is where a file's whole numbers end. */
final class Clipping {
    /** Half an 8-bit level. */
    private static final float AT_TOP = 1 - 0.5f / 255;

    /** A pixel that came above this was nearly saturated already. */
    private static final float HAD_ROOM = 0.98f;

    /** Deconvolution keeps the sum of the light to within this share, unless peaks are cut off. */
    private static final double USUAL_LOSS = 0.05;

    /** Of a float on the 0..1 scale, with room to spare. */
    private static final double ROUNDING = 1e-6;

    private Clipping() {}

    /** Empty if nothing was clipped, and for a colour photograph, whose highlights clip as a rule. */
    static Optional<String> note(Picture input, Picture restored, Plan plan) {
        boolean measured = input.toneCurve() == ToneCurve.LINEAR;
        // In 3-D, light moves from plane to plane.
        if (plan.isVolume() || (!measured && (input.channels() > 1 || plan.linear()))) {
            return Optional.empty();
        }
        Picture before = input.channels() == restored.channels() ? input : Colour.gray(input);
        float[] alpha = before.alpha();
        boolean clipped = false;
        double given = 0;
        double kept = 0;
        double darkest = 1;
        long count = 0;
        for (int channel = 0; channel < restored.channels(); channel++) {
            float[] from = before.plane(channel);
            float[] to = restored.plane(channel);
            for (int i = 0; i < to.length; i++) {
                if (alpha == null || alpha[i] > 0) {
                    clipped |= to[i] >= AT_TOP && from[i] < HAD_ROOM;
                    given += from[i];
                    kept += to[i];
                    darkest = Math.min(darkest, from[i]);
                    count++;
                }
            }
        }
        // The light is counted from the darkest pixel, so that a camera's offset does not hide the loss.
        double light = given - count * darkest;
        if (given - kept > USUAL_LOSS * light + count * ROUNDING) {
            return Optional.of(
                    "over 5% of its light is lost, most likely in peaks that were clipped; do not measure it");
        }
        // Counted photons have no ceiling, so any clipping of theirs is the output format's to tell.
        return clipped && measured && !plan.isCounted()
                ? Optional.of(
                        "its brightest points are clipped at the top of the range, so their light cannot be measured")
                : Optional.empty();
    }
}
