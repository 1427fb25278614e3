package acutance.restore;

import acutance.blur.BlurField;
import acutance.blur.Psf;
import acutance.estimate.BlurEstimate;
import acutance.estimate.BlurEstimate.Verdict;
import acutance.estimate.BlurFinder;
import acutance.estimate.Statistics;
import acutance.image.Compression;
import acutance.image.Region;
import acutance.overlay.Overlays;
import acutance.solver.SweepReport;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link BlurQuery}: the slow part of a plan.
 *
 * @param psf where the blur varies, the one that names its kind
 * @param estimate null if the blur was given
 * @param kernelSweeps those that found a shake
 * @param note why the picture is left, or how the blur that was found is not used as it was
 * @param field null for a uniform blur
 */
record Measurements(
        Psf psf,
        WorkingForm form,
        Statistics statistics,
        Compression compression,
        Overlays overlays,
        @Nullable BlurEstimate estimate,
        List<SweepReport> kernelSweeps,
        @Nullable String note,
        @Nullable BlurField field) {
    Measurements(Psf psf, WorkingForm form, Statistics statistics, Compression compression, Overlays overlays) {
        this(psf, form, statistics, compression, overlays, null, List.of(), null, null);
    }

    Measurements found(BlurEstimate found, List<SweepReport> sweeps) {
        return new Measurements(psf, form, statistics, compression, overlays, found, sweeps, note, field);
    }

    Measurements noting(String other) {
        return new Measurements(psf, form, statistics, compression, overlays, estimate, kernelSweeps, other, field);
    }

    Measurements varying(BlurField other) {
        return new Measurements(psf, form, statistics, compression, overlays, estimate, kernelSweeps, note, other);
    }

    Measurements in(boolean linear) {
        return new Measurements(
                psf,
                new WorkingForm(form.gray(), linear),
                statistics,
                compression,
                overlays,
                estimate,
                kernelSweeps,
                note,
                field);
    }

    Measurements withNoise(double noise) {
        return new Measurements(
                psf, form, statistics.withNoise(noise), compression, overlays, estimate, kernelSweeps, note, field);
    }

    Measurements withoutOverlays() {
        return new Measurements(
                psf,
                form,
                statistics,
                compression,
                overlays.none().under(overlays.mask()),
                estimate,
                kernelSweeps,
                note,
                field);
    }

    /** With the blur only as a suggestion. */
    Measurements givenUp() {
        List<Psf> suggestions = Stream.concat(Stream.of(psf), Objects.requireNonNull(estimate).runnersUp().stream())
                .toList();
        return new Measurements(BlurFinder.MILD, form, statistics, compression, overlays)
                .found(new BlurEstimate(BlurFinder.MILD, suggestions, Verdict.UNSURE), List.of());
    }

    /** For the green of a part of the picture, taken as a picture of its own. */
    Measurements forGreenOf(Region part) {
        return new Measurements(
                psf,
                form,
                statistics.inGrey(),
                compression,
                overlays.cropped(part),
                null,
                List.of(),
                null,
                field == null ? null : field.within(part, overlays.bounds()));
    }
}
