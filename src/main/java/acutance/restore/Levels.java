package acutance.restore;

import acutance.blur.Kernel;
import acutance.blur.KernelGrid;
import acutance.blur.LowRankFilter;
import acutance.blur.Psf;
import acutance.blur.Reduction;
import acutance.blur.Wiener;
import acutance.engine.Level;
import acutance.model.Blur;
import acutance.model.ImagingModel;
import acutance.network.UNet;
import acutance.prior.PriorParameters;
import acutance.prior.Schedule;
import acutance.prior.Schedules;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the sizes at which a large picture is solved. SOR mends fine errors in a few sweeps and broad ones slowly, so a large picture
 * is solved small first, and each result is the start of the next size: nested iteration, as in multigrid methods. A JPEG's colour has half the size to begin with. It is finished there, or at a quarter if the blur allows that level.
 *
 * @param network null unless the prior is learned
 */
record Levels(
        ImagingModel model,
        PriorParameters weights,
        @Nullable UNet network) {

    /** The smallest level keeps at least this many pixels, and a blur of this {@link Reduction#sigma}. */
    private static final long LEAST_PIXELS = 150_000;

    private static final double LEAST_SPREAD = 0.9;

    /** With less {@link #detail} than this, a level's finest octave lies far under the noise. */
    private static final double NO_DETAIL = 0.7;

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

    /** From the smallest to the picture's own. */
    List<Level> all() {
        int most = largestFactor();
        if (most > 2 || isColourJpeg(model) || learnedAt(most) > 1) {
            return from(most);
        }
        // One smaller level saves little. A filter saves as much and loses less, and saturated areas settle only from a
        // cold start.
        return model.scene().isSaturated() ? from(1) : filtered().map(List::of).orElseGet(() -> from(most));
    }

    private int largestFactor() {
        double sigma = Reduction.sigma(model.blur().kernel());
        int most = isColourJpeg(model) ? 2 : 1;
        while (sigma >= LEAST_SPREAD * 2 * most && model.pixels() >= LEAST_PIXELS * 4 * most * most) {
            most *= 2;
        }
        return most;
    }

    static boolean isColourJpeg(ImagingModel model) {
        return model.channels() > 1 && !model.compression().isNone();
    }

    /** Whether one linear filter comes near the result: the blur is smooth and the same everywhere, and no datum is left out. */
    static boolean isNearlyLinear(ImagingModel model) {
        return !model.form().isLight()
                && model.overlays().isEmpty()
                && model.blur().field() == null
                && !model.blur().kind().traits().rings();
    }

    /** The picture's own size, from Wiener's estimate. Empty where that would ring, or be slow. */
    Optional<Level> filtered() {
        Kernel kernel = model.blur().kernel();
        if (!isNearlyLinear(model) || Math.max(kernel.width(), kernel.height()) > WIDEST_FILTERED) {
            return Optional.empty();
        }
        Schedules schedules = new Schedules(weights);
        Schedule schedule = schedules.learned(
                schedules.settling(model.channels() > 1 ? SWEEPS_IN_COLOUR : SWEEPS_IN_GREY), network);
        return LowRankFilter.of(Wiener.kernel(kernel, FILTER_WEIGHT * weights.smooth()), FILTER_TERMS, FILTER_TOLERANCE)
                .map(filter -> new Level(1, false, kernel, null, schedule, filter));
    }

    /** @param most the smallest level's factor, a power of 2 */
    List<Level> from(int most) {
        if (most == 1) {
            Schedules schedules = new Schedules(weights);
            return List.of(Level.direct(model.blur(), schedules.learned(schedules.edges(), network)));
        }
        int lastInColour = isColourJpeg(model) ? Math.min(most, 4) : 1;
        int learned = learnedAt(most);
        List<Level> levels = new ArrayList<>();
        for (int factor = most; factor >= 1; factor /= 2) {
            int size = factor;
            UNet closing = factor == learned || factor == lastInColour ? network : null;
            levels.add(at(factor, factor < lastInColour, (schedules, kernel) -> {
                if (size < learned) {
                    return schedules.holding();
                }
                if (size == most) {
                    return schedules.learned(schedules.rough(), closing);
                }
                int sweeps = sweeps(kernel, size);
                return closing == null
                        ? schedules.finishing(sweeps)
                        : schedules.learned(schedules.preparing(sweeps), closing);
            }));
        }
        return levels;
    }

    /** The network acts last at the smallest size that still holds all the detail which the blur has left. */
    private int learnedAt(int most) {
        int factor = 1;
        while (network != null
                && factor < most
                && detail(Reduction.shrunk(model.blur().kernel(), factor)) < NO_DETAIL) {
            factor *= 2;
        }
        return factor;
    }

    /** One size by itself, for a quick look. */
    Level overview(int factor) {
        return at(factor, false, (schedules, kernel) -> schedules.learned(schedules.rough(), network));
    }

    private Level at(int factor, boolean brightness, BiFunction<Schedules, Kernel, Schedule> schedule) {
        Blur blur = model.blur();
        Kernel exact = factor == 1 ? blur.kernel() : Reduction.shrunk(blur.kernel(), factor);
        double share = NEGLIGIBLE * Math.min(0.01, relativeNoise() / factor);
        KernelGrid kernels = blur.kernels() == null ? null : blur.kernels().shrunk(factor);
        Kernel kernel = kernels != null
                ? kernels.typical()
                : blur.psf() instanceof Psf.Gaussian ? Reduction.trimmed(exact, share) : Reduction.pruned(exact, share);
        Schedules schedules = new Schedules(weights.reduced(factor, brightness, kernel));
        return new Level(factor, brightness, kernel, kernels, schedule.apply(schedules, kernel), null);
    }

    private double relativeNoise() {
        return model.noise().sigma() / model.scene().scale();
    }

    /**
     * What is left to do is the detail that the smaller level could not hold. There is more of it where the kernel is steep and the
     * noise is low: a wide disk takes 5 sweeps, and a thin streak 12.
     */
    private int sweeps(Kernel kernel, int factor) {
        return (int) Math.min(factor > 1 ? 8 : 24, Math.round(4.5 + 3.5 * detail(kernel)));
    }

    private double detail(Kernel kernel) {
        return Math.sqrt(Reduction.squaredGradient(kernel) / Math.max(relativeNoise(), 1e-3));
    }
}
