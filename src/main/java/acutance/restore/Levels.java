package acutance.restore;

import acutance.blur.Kernel;
import acutance.blur.KernelGrid;
import acutance.blur.Psf;
import acutance.blur.Reduction;
import acutance.blur.Wiener;
import acutance.prior.EdgesSchedule;
import acutance.prior.FinishingSchedule;
import acutance.prior.PriorParameters;
import acutance.prior.Schedule;
import acutance.prior.SettlingSchedule;
import acutance.blur.LowRankFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Chooses the sizes at which a picture is solved. SOR mends fine errors in a few sweeps and broad ones slowly, so a large picture
 * is solved small first, and each result is the start of the next size: nested iteration, as in multigrid methods. A JPEG's colour has half the size to begin with. It is finished there, or at a quarter if the blur allows that level.
 */
final class Levels {

    /** The smallest level keeps at least this many pixels, and a blur of this {@link Reduction#sigma}. */
    private static final long LEAST_PIXELS = 150_000;

    private static final double LEAST_SPREAD = 0.9;

    /** The share of a kernel that may be left out, over the noise. It then changes the data by far less than the noise does. */
    private static final double NEGLIGIBLE = 0.5;

    /** The filter smooths less than the prior {@code smooth}, since the sweeps take noise away sooner than they bring detail back. */
    private static final double FILTER_WEIGHT = 0.5;

    /** The filter takes each channel alone, so colour has further to go. */
    private static final int SWEEPS_IN_GREY = 7;

    private static final int SWEEPS_IN_COLOUR = 9;

    /** With a wider blur, or more terms, the filter would cost more than the sweeps that it saves. */
    private static final int WIDEST_FILTERED = 64;

    private static final int FILTER_TERMS = 10;

    /** What may be left out of its taps, whose magnitudes sum to about 10. */
    private static final double FILTER_TOLERANCE = 0.1;

    private Levels() {}

    /** From the smallest to the picture's own. */
    static List<Level> of(Plan plan, int channels) {
        long pixels = (long) plan.bounds().width() * plan.bounds().height();
        if (!Shortcuts.mayStartWarm(plan)) {
            return List.of(direct(plan));
        }
        double spread = Reduction.sigma(plan.kernel());
        int most = channels > 1 && plan.isCompressed() ? 2 : 1;
        while (spread >= LEAST_SPREAD * 2 * most && pixels >= LEAST_PIXELS * 4 * most * most) {
            most *= 2;
        }
        // A filter saves as many sweeps as one smaller level, and loses less by it.
        Optional<Level> filtered =
                most > 2 || (channels > 1 && plan.isCompressed()) ? Optional.empty() : filtered(plan, channels);
        return filtered.isPresent() ? List.of(filtered.get()) : from(most, plan, channels);
    }

    /** The picture's own size, from Wiener's estimate. Empty where that would ring, or be slow. */
    static Optional<Level> filtered(Plan plan, int channels) {
        if (!Shortcuts.suitsFilter(plan)
                || Math.max(plan.kernel().width(), plan.kernel().height()) > WIDEST_FILTERED) {
            return Optional.empty();
        }
        PriorParameters parameters = plan.parameters();
        Schedule schedule = new SettlingSchedule(parameters, channels > 1 ? SWEEPS_IN_COLOUR : SWEEPS_IN_GREY);
        return LowRankFilter.of(
                        Wiener.kernel(plan.kernel(), FILTER_WEIGHT * parameters.smooth()),
                        FILTER_TERMS,
                        FILTER_TOLERANCE)
                .map(filter -> new Level(1, false, plan.kernel(), null, () -> schedule, filter));
    }

    /** @param most the smallest level's factor, a power of 2 */
    static List<Level> from(int most, Plan plan, int channels) {
        if (most == 1) {
            return List.of(direct(plan));
        }
        List<Level> levels = new ArrayList<>();
        for (int factor = most; factor >= 1; factor /= 2) {
            levels.add(
                    at(plan, factor, factor < Math.min(most, 4) && channels > 1 && plan.isCompressed(), factor < most));
        }
        return levels;
    }

    /** The picture's own size, from the start that the settings name. */
    static Level direct(Plan plan) {
        return new Level(1, false, plan.kernel(), plan.kernels(), plan::schedule, null);
    }

    /** @param warm whether a smaller level gives its start */
    static Level at(Plan plan, int factor, boolean brightness, boolean warm) {
        Kernel exact = factor == 1 ? plan.kernel() : Reduction.shrunk(plan.kernel(), factor);
        double share = NEGLIGIBLE * Math.min(0.01, plan.relativeNoise() / factor);
        KernelGrid kernels = plan.kernels() == null ? null : plan.kernels().shrunk(factor);
        Kernel kernel = kernels != null
                ? kernels.typical()
                : plan.psf() instanceof Psf.Gaussian ? Reduction.trimmed(exact, share) : Reduction.pruned(exact, share);
        PriorParameters parameters = plan.parameters().reduced(factor, brightness, kernel);
        Schedule schedule = warm
                ? new FinishingSchedule(parameters, sweeps(plan, kernel, factor))
                : new EdgesSchedule(parameters, true);
        return new Level(factor, brightness, kernel, kernels, () -> schedule, null);
    }

    /**
     * What is left to do is the detail that the smaller level could not hold. There is more of it where the kernel is steep and the
     * noise is low: a wide disk takes 5 sweeps, and a thin streak 12.
     */
    private static int sweeps(Plan plan, Kernel kernel, int factor) {
        double detail = Math.sqrt(Reduction.squaredGradient(kernel) / Math.max(plan.relativeNoise(), 1e-3));
        return (int) Math.min(factor > 1 ? 8 : 24, Math.round(4.5 + 3.5 * detail));
    }
}
