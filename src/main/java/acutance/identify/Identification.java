package acutance.identify;

import acutance.blur.Psf;
import acutance.estimate.BlurEstimate;
import acutance.estimate.BlurEstimate.Verdict;
import acutance.image.Picture;
import acutance.model.ImagingModel;
import acutance.overlay.Interlacing;
import acutance.solver.SweepReport;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link BlurQuery}: the slow part of a plan.
 *
 * @param estimate null if the blur was given
 * @param confidence the chance that the verdict is right; empty if the blur was given
 * @param kernelSweeps those that found a shake
 * @param note why the picture is left, or what is doubtful about the blur
 * @param interlaced whether it is the model of the frame's first field
 */
public record Identification(
        ImagingModel model,
        @Nullable BlurEstimate estimate,
        OptionalDouble confidence,
        List<SweepReport> kernelSweeps,
        @Nullable String note,
        boolean interlaced) {
    public static Identification given(ImagingModel model) {
        return new Identification(model, null, OptionalDouble.empty(), List.of(), null, false);
    }

    static Identification found(
            ImagingModel model, Verdict verdict, double confidence, List<Psf> runnersUp, List<SweepReport> sweeps) {
        BlurEstimate estimate = new BlurEstimate(model.blur().psf(), runnersUp, verdict);
        return new Identification(model, estimate, OptionalDouble.of(confidence), sweeps, null, false);
    }

    public Identification with(ImagingModel other) {
        return new Identification(other, estimate, confidence, kernelSweeps, note, interlaced);
    }

    boolean isFound() {
        return estimate != null && estimate.verdict() == Verdict.FOUND;
    }

    Identification noting(String more) {
        return new Identification(
                model, estimate, confidence, kernelSweeps, note == null ? more : note + "; " + more, interlaced);
    }

    Identification ofOneField() {
        return new Identification(model, estimate, confidence, kernelSweeps, note, true)
                .noting(
                        estimate == null || isFound()
                                ? "it is interlaced, so only its first field is deblurred"
                                : "it is interlaced, and no blur was found in its first field");
    }

    /** What the model is that of. */
    public Picture source(Picture input) {
        return interlaced ? Interlacing.firstField(input) : input;
    }
}
