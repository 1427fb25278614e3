package acutance.identify;

import acutance.blur.Psf;
import acutance.estimate.BlurEstimate;
import acutance.estimate.BlurEstimate.Verdict;
import acutance.estimate.BlurFinder;
import acutance.model.Blur;
import acutance.model.ImagingModel;
import acutance.solver.SweepReport;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link BlurQuery}: the slow part of a plan.
 *
 * @param estimate null if the blur was given
 * @param kernelSweeps those that found a shake
 * @param note why the picture is left, or what is doubtful about the blur
 */
public record Identification(
        ImagingModel model,
        @Nullable BlurEstimate estimate,
        List<SweepReport> kernelSweeps,
        @Nullable String note) {
    public static Identification given(ImagingModel model) {
        return new Identification(model, null, List.of(), null);
    }

    static Identification found(ImagingModel model, Verdict verdict, List<Psf> runnersUp, List<SweepReport> sweeps) {
        return new Identification(model, new BlurEstimate(model.blur().psf(), runnersUp, verdict), sweeps, null);
    }

    public Identification with(ImagingModel other) {
        return new Identification(other, estimate, kernelSweeps, note);
    }

    Identification noting(String other) {
        return new Identification(model, estimate, kernelSweeps, other);
    }

    /** With the blur only as a suggestion. */
    Identification givenUp() {
        List<Psf> suggestions = Stream.concat(
                        Stream.of(model.blur().psf()), Objects.requireNonNull(estimate).runnersUp().stream())
                .toList();
        return found(
                model.withBlur(Blur.of(BlurFinder.MILD, null, model.frame())), Verdict.UNSURE, suggestions, List.of());
    }
}
