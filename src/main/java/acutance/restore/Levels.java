package acutance.restore;

import acutance.blur.Kernel;
import acutance.blur.KernelGrid;
import acutance.blur.Psf;
import acutance.blur.Reduction;
import acutance.prior.EdgesSchedule;
import acutance.prior.FinishingSchedule;
import acutance.prior.PriorParameters;
import acutance.prior.Schedule;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses the sizes at which a picture is solved. SOR mends fine errors in a few sweeps and broad ones slowly, so a large picture
 * is solved small first, and each result is the start of the next size: nested iteration, as in multigrid methods. A JPEG's colour has half the size to begin with. It is finished there, or at a quarter if the blur allows that level.
 */
final class Levels {
    /** A smaller picture is solved at its own size in a second or two. */
    private static final long LARGE = 2_000_000;

    /** The smallest level keeps at least this many pixels, and a blur of this {@link Reduction#spread}. */
    private static final long LEAST_PIXELS = 150_000;

    private static final double LEAST_SPREAD = 0.9;

    /** The share of a kernel that may be left out, over the noise. It then changes the data by far less than the noise does. */
    private static final double NEGLIGIBLE = 0.5;

    private Levels() {}

    /** From the smallest to the picture's own. */
    static List<Level> of(Plan plan, int channels) {
        long pixels = (long) plan.bounds().width() * plan.bounds().height();
        if (!isLarge(plan) || !plan.mayStartSmall()) {
            return List.of(direct(plan));
        }
        double spread = Reduction.spread(plan.kernel());
        int most = channels > 1 && plan.isCompressed() ? 2 : 1;
        while (spread >= LEAST_SPREAD * 2 * most && pixels >= LEAST_PIXELS * 4 * most * most) {
            most *= 2;
        }
        // Sweeps without weights are so quick that one smaller level costs more to set up than it saves.
        boolean quick = most == 2 && plan.isEvenlyBelieved() && pixels < 4 * LARGE;
        return from(quick ? 1 : most, plan, channels);
    }

    static boolean isLarge(Plan plan) {
        return (long) plan.bounds().width() * plan.bounds().height() >= LARGE;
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
        return new Level(1, false, plan.kernel(), plan.kernels(), plan::schedule);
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
        return new Level(factor, brightness, kernel, kernels, () -> schedule);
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
