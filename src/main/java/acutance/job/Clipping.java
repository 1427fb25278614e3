package acutance.job;

import acutance.image.Colour;
import java.util.Optional;
import acutance.image.Picture;
import acutance.restore.Plan;
import acutance.image.ToneCurve;
/** Tells when a sharpened peak ran into the top of the solver's box, which is where a file's whole numbers end. */
final class Clipping {
    /** Half an 8-bit level. */
    private static final float AT_TOP = 1 - 0.5f / 255;

    /** A pixel that came above this was nearly saturated already. */
    private static final float HAD_ROOM = 0.98f;

    /** The highlights of a photograph clip as a rule, so there it takes this share of all the light to be worth a note. */
    private static final double PHOTOGRAPH_LOSS = 0.02;

    private Clipping() {}

    /** Empty if nothing was clipped, or if the result has no ceiling, so that any clipping is the output format's to tell. */
    static Optional<String> note(Picture input, Picture restored, Plan plan) {
        if (plan.isCounted()) {
            return Optional.empty();
        }
        Picture before = input.channels() == restored.channels() ? input : Colour.gray(input);
        float[] alpha = before.alpha();
        boolean clipped = false;
        double given = 0;
        double kept = 0;
        for (int channel = 0; channel < restored.channels(); channel++) {
            float[] from = before.plane(channel);
            float[] to = restored.plane(channel);
            for (int i = 0; i < to.length; i++) {
                if (alpha == null || alpha[i] > 0) {
                    clipped |= to[i] >= AT_TOP && from[i] < HAD_ROOM;
                    given += from[i];
                    kept += to[i];
                }
            }
        }
        boolean measured = input.toneCurve() == ToneCurve.LINEAR;
        return clipped && (measured || (!plan.linear() && kept < (1 - PHOTOGRAPH_LOSS) * given))
                ? Optional.of("its brightest points are clipped at the top of the range, so their light cannot be measured")
                : Optional.empty();
    }
}
