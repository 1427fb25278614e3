package acutance.blind;

import acutance.image.Picture;
import acutance.parallel.Workers;
import acutance.solver.SweepReport;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/**
 * Carries a kernel from a coarse level to a fine one, alternating at each between a {@link L0Latent} and a {@link
 * KernelFit}. At a coarse level any blur is a few pixels across and hard to get wrong, and each finer level has only
 * detail to add. The kernel's box is trimmed to its taps and given a new margin at every step, so it finds its own size.
 *
 * @param limit the most pixels across, at level 0
 * @param lampWeight see {@link GradientWeights#of}
 * @param watcher hears each new kernel, and the sweeps that fitted it
 */
record CoarseToFine(
        Pyramid pyramid,
        int limit,
        double lampWeight,
        Workers workers,
        BiConsumer<KernelEstimate, List<SweepReport>> watcher) {
    /** λ at level 0, and its factor from each level to the next coarser, as far as level 6. */
    private static final double LAMBDA = 2e-4;

    private static final double LAMBDA_GROWTH = 1.4;

    /** λ in the last steps. */
    private static final double LAST_LAMBDA = 1.5e-4;

    /**
     * The alternations at one level.
     *
     * @param firstLambda λ falls evenly from this towards the next
     * @param lastBeta a higher one makes a harder cartoon, and takes longer
     * @param margin the room that the kernel has to grow at each step, as a share of its size
     */
    private record Stage(
            int level,
            int steps,
            double firstLambda,
            double lastLambda,
            double lastBeta,
            double ridge,
            double margin,
            Pruning pruning) {}

    /**
     * Finds the kernel's outline: from a guess at the first level to a kernel at the last.
     *
     * @param coarseness a factor on λ: a cartoon with fewer edges suits print, and one with more suits foliage
     */
    KernelEstimate outline(KernelEstimate guess, int first, int last, double coarseness, Pruning pruning) {
        KernelEstimate kernel = guess;
        for (int level = first; level >= last; level--) {
            double lambda = coarseness * lambda(level);
            kernel = run(
                    level == first ? kernel : kernel.scaled(Math.sqrt(2)),
                    new Stage(level, level < 4 ? 7 : 10, 2 * lambda, 0.8 * lambda, 1, 0.01, 0.3, pruning));
        }
        return kernel;
    }

    /**
     * From an outline at some level to the kernel at level 0. The last steps use a cartoon with more edges and prune less,
     * which brings back faint trails.
     */
    KernelEstimate finish(KernelEstimate outline, int from) {
        KernelEstimate kernel = outline;
        for (int level = from - 1; level >= 0; level--) {
            double lambda = lambda(level);
            kernel = run(
                    kernel.scaled(Math.sqrt(2)),
                    new Stage(level, 3, 2 * lambda, 0.8 * lambda, 1, 0.01, 0.05, new Pruning(0.5, 0.03, 0.03)));
        }
        Picture picture = pyramid.level(0).brightness();
        // A small picture has few edges to go by, but can afford more steps.
        int steps = picture.width() * picture.height() < 150_000 ? 24 : 4;
        return run(kernel, new Stage(0, steps, LAST_LAMBDA, LAST_LAMBDA, 10, 0.002, 0, new Pruning(0.5, 0.03, 0.01)));
    }

    static double lambda(int level) {
        return LAMBDA * Math.pow(LAMBDA_GROWTH, Math.min(level, 6));
    }

    /** Keeps a kernel's path, and fits the weights along it, which say how long the camera dwelt at each place. */
    KernelEstimate along(KernelEstimate path) {
        KernelEstimate room = path.convolved(KernelEstimate.POINT
                .withMargin(1, path.size() + 2 > limit ? 1 : 3)
                .filled());

        return run(path, new Stage(0, 6, 2 * LAMBDA, LAMBDA, 1, 0.01, 0, new Pruning(0.5, 0.03, 0.01)), unused -> room);
    }

    private KernelEstimate run(KernelEstimate start, Stage stage) {
        int most = Pyramid.limitAt(limit, stage.level);
        return run(
                start,
                stage,
                kernel -> kernel.withMargin(3 + (int) (stage.margin * kernel.size()), most)
                        .filled());
    }

    /** @param room says where a kernel's next taps may lie */
    private KernelEstimate run(KernelEstimate start, Stage stage, UnaryOperator<KernelEstimate> room) {
        int most = Pyramid.limitAt(limit, stage.level);
        Patch patch = new Patch(pyramid.level(stage.level), Math.min(most, start.size() * 5 / 4 + 4), lampWeight);
        L0Latent cartoon = new L0Latent(patch, workers);
        KernelFit fit = new KernelFit(cartoon);
        KernelEstimate kernel = start;
        for (int step = 0; step < stage.steps; step++) {
            double lambda =
                    stage.firstLambda * Math.pow(stage.lastLambda / stage.firstLambda, (double) step / stage.steps);
            double threshold = cartoon.draw(kernel, lambda, stage.lastBeta);
            List<SweepReport> sweeps = new ArrayList<>();
            kernel = stage.pruning.applied(fit.fit(kernel, room.apply(kernel), threshold, stage.ridge, sweeps::add));
            watcher.accept(kernel, sweeps);
        }
        return kernel;
    }
}
