package acutance.blind;

import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.model.Encoding;
import acutance.parallel.Workers;
import acutance.solver.SweepReport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Looks for a kernel of any shape. A {@link CoarseToFine} that goes wrong does so as a whole, and early, so several run from
 * different starts as far as a middle level, where the {@link KernelEvidence} picks one to finish. A camera blurs light and a
 * program blurs stored values, and a kernel sought in the wrong one comes out with a spike, so the first start is tried in both, and the best outline is at the end.
 */
final class ShakeSearch {
    /**
     * @param reach the largest blur that it expects, as a share of twice the limit
     * @param sigma the width of its first kernel, in pixels of its coarsest level
     */
    private record Start(double reach, double sigma, double coarseness, double lampWeight, Pruning pruning) {}

    private static final Pruning FIRM = new Pruning(0, 0.05, 0.03);
    private static final Pruning SMOOTH = new Pruning(1, 0.05, 0.01);
    private static final Pruning GENTLE = new Pruning(0.5, 0.03, 0.03);

    /** The likeliest to succeed come first, and neighbours differ, so that their agreement means something. */
    private static final List<Start> STARTS = List.of(
            new Start(0.5, 1.5, 2, 3, FIRM),
            new Start(1, 1.5, 1, 0, SMOOTH),
            new Start(0.5, 0.1, 4, 0, FIRM),
            new Start(1, 1.5, 1, 0, GENTLE),
            new Start(0.25, 1, 1.5, 1, FIRM),
            new Start(1, 0.1, 1.5, 1, FIRM),
            new Start(0.35, 2.5, 3, 0, SMOOTH),
            new Start(0.7, 1, 0.5, 0, FIRM));

    /** A start's coarsest level is the one where the blur that it expects is this many pixels across. */
    private static final int FIRST_SIZE = 7;

    /** Two starts whose scores are this close have found the same kernel. */
    private static final double AGREEMENT = 0.03;

    /** A descent that fails ends near 0, as no blur does. Two such say nothing by agreeing, nor of the light. */
    static final double FOUND = 0.2;

    /** A light whose best outline trails the other's by the first gets no more starts, and by the second is not finished. */
    private static final double BEHIND = 0.2;

    private static final double OUT_OF_REACH = 0.3;

    /** The starts' budget, in pixels of the middle level. It is one of work and not of time, so that results repeat. Until something is found it is doubled. */
    private static final long BUDGET = 1_000_000;

    /** The share of the remaining progress that one step is shown as. A search has from 100 to 200. */
    private static final double STEP_SHARE = 0.015;

    private static final Comparator<Shake> BY_SCORE = Comparator.comparingDouble(Shake::score);

    private record Trial(Pyramid light, KernelEstimate guess, int firstLevel, Start start) {}

    /**
     * A kernel at the middle level.
     *
     * @param posterior its score, less the {@link ShakeSizes#surprise} at its size
     */
    record Outline(
            KernelEstimate kernel,
            Pyramid pyramid,
            double lampWeight,
            double score,
            double posterior,
            List<SweepReport> sweeps) {}

    /**
     * A kernel at the picture's own size.
     *
     * @param support that of the {@link Trails} that it was read off; 0 if it was found from edges
     */
    record Shake(KernelEstimate kernel, Encoding encoding, double score, double support, List<SweepReport> sweeps) {}

    private final List<Pyramid> pyramids;
    private final ShakeSizes sizes;
    private final int limit;
    private final double largest;
    private final int middle;
    private final Workers workers;
    private final BlurSearch.Listener listener;
    private final Map<Pyramid, KernelEvidence> judges = new ConcurrentHashMap<>();
    private final List<Outline> outlines = new ArrayList<>();
    private int startsTried;
    private double done;

    /**
     * @param pyramids the picture, in each light that may be chosen
     * @param largest the most that a picture of this size allows
     */
    ShakeSearch(
            List<Pyramid> pyramids, ShakeSizes sizes, double largest, Workers workers, BlurSearch.Listener listener) {
        this.pyramids = pyramids;
        this.sizes = sizes;
        limit = sizes.limit();
        this.largest = largest;
        this.workers = workers;
        this.listener = listener;
        middle = Math.min(2, Pyramid.levelFor(largest, 4 * FIRST_SIZE));
    }

    /** Whether there are starts and budget left. */
    boolean canGoOn() {
        return startsTried < STARTS.size()
                && outlines.size() * Patch.pixels(pyramids.get(0).level(middle)) < (hasFound() ? BUDGET : 2 * BUDGET);
    }

    /** Whether two starts have agreed on the best kernel. */
    boolean isSettled() {
        Outline best = best();
        return hasFound()
                && outlines.stream()
                                .filter(other ->
                                        other.pyramid == best.pyramid && other.posterior > best.posterior - AGREEMENT)
                                .count()
                        >= 2;
    }

    boolean hasFound() {
        return hasBegun() && best().posterior > FOUND;
    }

    boolean hasBegun() {
        return startsTried > 0;
    }

    /** Two descents: a start in both lights until something is found, and then two in the one that leads. The threads have no say in which. */
    void tryMore() {
        List<Pyramid> open = hasFound()
                ? List.of(best().pyramid)
                : pyramids.stream()
                        .filter(light -> !hasBegun() || isInReach(light, BEHIND))
                        .toList();
        List<Trial> trials = new ArrayList<>();
        while (trials.size() < 2 && startsTried < STARTS.size()) {
            Start start = STARTS.get(startsTried++);
            int first = Math.max(middle, Pyramid.levelFor(start.reach * Math.min(largest, 2 * limit), FIRST_SIZE));
            open.forEach(light -> trials.add(
                    new Trial(light, KernelEstimate.of(new Psf.Gaussian(start.sigma).kernel()), first, start)));
        }
        runAll(trials);
    }

    private void tryFrom(KernelEstimate guess) {
        runAll(pyramids.stream()
                .map(light -> new Trial(light, guess, middle, new Start(1, 0, 1, 1, FIRM)))
                .toList());
    }

    /** The score of a blur that has a formula. */
    double score(Psf ideal, Encoding encoding) {
        return judge(pyramids.get(encoding == Encoding.LIGHT ? pyramids.size() - 1 : 0))
                .score(atMiddle(ideal));
    }

    /**
     * The trail that scores best becomes a start, and is returned as a shake of its own, if it does better than no blur in either encoding. Lamps
     * are brighter than white, so it is undone in light, where light may be chosen.
     *
     * @param refit whether it is also tried with its weights fitted anew. A trail shows the path well, and the weights badly
     *     wherever it burnt out
     */
    List<Shake> tryTrails(List<Trails.Found> trails, boolean refit) {
        Shake[] drawn = new Shake[trails.size()];
        workers.forEach(
                drawn.length,
                i -> drawn[i] = scored(trails.get(i).kernel(), trails.get(i).support()));
        List<Shake> shakes = new ArrayList<>();
        Arrays.stream(drawn).max(BY_SCORE).ifPresent(shakes::add);
        if (refit && !shakes.isEmpty()) {
            shakes.add(refitted(shakes.get(0)));
        }

        shakes.removeIf(shake ->
                shake.score <= 0 && judge(pyramids.get(0)).score(shake.kernel.scaled(Pyramid.scale(middle))) <= 0);
        shakes.stream().max(BY_SCORE).ifPresent(best -> tryFrom(best.kernel.scaled(Pyramid.scale(middle))));
        return shakes;
    }

    /** A trail as it is, thinned, with its weights fitted anew, and as the start of a descent in each light. */
    List<Shake> refined(KernelEstimate seen) {
        KernelEstimate trail = Trails.thinned(seen.withMargin(2, limit));
        Shake drawn = scored(trail, 0);
        Shake refitted = refitted(drawn);
        tryFrom(trail.scaled(Pyramid.scale(middle)));
        return Stream.concat(Stream.of(scored(seen, 0), drawn, refitted), finish().stream())
                .toList();
    }

    private Shake refitted(Shake trail) {
        CoarseToFine descent = new CoarseToFine(
                pyramids.get(pyramids.size() - 1), limit, 1, workers, watcher(new Trace(List.of()), true));
        return scored(descent.along(trail.kernel), trail.support);
    }

    private Shake scored(KernelEstimate trail, double support) {
        Pyramid light = pyramids.get(pyramids.size() - 1);
        return new Shake(
                trail, light.encoding, judge(light).score(trail.scaled(Pyramid.scale(middle))), support, List.of());
    }

    int limit() {
        return limit;
    }

    Outline best() {
        return Collections.max(outlines, Comparator.comparingDouble(Outline::posterior));
    }

    /**
     * The best outline at the picture's own size, in each light that is still in reach. The finer levels can still mend one that does worse than no blur. Each light first gets a start from
     * the best outline of all, so that neither loses merely by having had worse luck.
     */
    List<Shake> finish() {
        Outline leader = best();
        Start again = new Start(1, 0, 2, leader.lampWeight, SMOOTH);
        runAll(pyramids.stream()
                .map(light -> new Trial(light, leader.kernel, middle, again))
                .toList());
        List<Outline> finalists = pyramids.stream()
                .filter(light -> isInReach(light, OUT_OF_REACH))
                .map(this::bestIn)
                .toList();
        Shake[] shakes = new Shake[finalists.size()];
        Workers each = shakes.length == 1 ? workers : new Workers(1, workers.cancelled());
        workers.forEach(shakes.length, i -> {
            Outline outline = finalists.get(i);
            Trace trace = new Trace(outline.sweeps);
            KernelEstimate kernel = new CoarseToFine(
                            outline.pyramid, limit, outline.lampWeight, each, watcher(trace, i == 0))
                    .finish(outline.kernel, middle);
            shakes[i] = new Shake(kernel, outline.pyramid.encoding, outline.score, 0, trace.sweeps());
        });
        return List.of(shakes);
    }

    /** At the picture's own size. */
    KernelEstimate enlarged(Outline outline) {
        return outline.kernel.scaled(1 / Pyramid.scale(middle));
    }

    private KernelEstimate atMiddle(Psf psf) {
        return KernelEstimate.of(psf.kernel())
                .scaled(Pyramid.scale(middle))
                .withMargin(0, Pyramid.limitAt(limit, middle))
                .trimmed();
    }

    private boolean isInReach(Pyramid light, double reach) {
        double least = best().posterior - reach;
        return outlines.stream().anyMatch(outline -> outline.pyramid == light && outline.posterior > least);
    }

    private Outline bestIn(Pyramid light) {
        return outlines.stream()
                .filter(outline -> outline.pyramid == light)
                .max(Comparator.comparingDouble(Outline::posterior))
                .orElseThrow();
    }

    private void runAll(List<Trial> trials) {
        Outline[] found = new Outline[trials.size()];
        workers.forEach(found.length, i -> found[i] = outline(trials.get(i), i == 0));
        outlines.addAll(List.of(found));
    }

    private Outline outline(Trial trial, boolean shown) {
        Start start = trial.start;
        Trace trace = new Trace(List.of());
        KernelEstimate kernel = new CoarseToFine(
                        trial.light,
                        limit,
                        start.lampWeight,
                        new Workers(1, workers.cancelled()),
                        watcher(trace, shown))
                .outline(trial.guess, trial.firstLevel, middle, start.coarseness, start.pruning);
        // A faint halo matches any scene's spectrum, and would win the judge over without being a blur.
        kernel = new Pruning(0, 0.05, 0.01).applied(kernel);
        double score = judge(trial.light).score(kernel);
        double surprise = sizes.surprise(Math.max(1, kernel.rmsRadius() / Pyramid.scale(middle)) / Math.sqrt(2));
        return new Outline(kernel, trial.light, start.lampWeight, score, score - surprise, trace.sweeps());
    }

    /** Of the descents that run at once, only one is shown. */
    private BiConsumer<KernelEstimate, List<SweepReport>> watcher(Trace trace, boolean shown) {
        return (kernel, sweeps) -> {
            trace.add(sweeps);
            if (shown) {
                done += STEP_SHARE * (1 - done);
                listener.formed(done, kernel.kernel(Kernel.MAX_SIZE), trace.sweeps());
            }
        };
    }

    private KernelEvidence judge(Pyramid light) {
        return judges.computeIfAbsent(
                light, unused -> new KernelEvidence(light.level(middle), Pyramid.limitAt(limit, middle), workers));
    }
}
