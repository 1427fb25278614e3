package acutance.estimate;

import acutance.blur.Psf;
import java.util.List;

/**
 * What a picture says about its own blur.
 *
 * @param psf the likeliest blur; a mild stand-in where the verdict is not {@link Verdict#FOUND}
 * @param runnersUp others that are trusted too, likeliest first
 */
public record BlurEstimate(Psf psf, List<Psf> runnersUp, Verdict verdict) {
    public BlurEstimate {
        runnersUp = List.copyOf(runnersUp);
    }

    /** How far the estimate can be trusted. */
    public enum Verdict {
        FOUND,
        /** No blur explains the picture well, so it is left as it is; a runner-up may be worth a try. */
        UNSURE,
        /** There is no blur worth removing, so the picture is left as it is. */
        SHARP
    }
}
