package acutance.blind;

import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.estimate.BlurEstimate;
import acutance.estimate.BlurEstimate.Verdict;
import acutance.estimate.BlurFinder;
import acutance.estimate.BlurFinder.Nomination;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.parallel.Workers;
import acutance.solver.SweepReport;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Decides what blurred a picture. The spectrum nominates a Gaussian, a disk, a streak or no blur, a {@link ShakeSearch}
 * finds a kernel of any shape, and one merit chooses between the two:
 *
 * <pre>
 * merit = how well the kernel fits the spectrum + {@value #SHARPNESS_WEIGHT} × the {@link Judge}'s score
 * </pre>
 *
 * The first term sees the kernel's magnitude precisely and its phase not at all, and the second mostly sees its phase.
 */
public final class BlurSearch {
    /** Sees a shake's kernel as it forms. */
    public interface Listener {
        void formed(double fraction, Kernel kernel, List<SweepReport> sweeps);
    }

    /**
     * What was found.
     *
     * @param linear whether it was found to have acted on linear light
     * @param sweeps those of a shake's kernel steps
     */
    public record Result(BlurEstimate estimate, boolean linear, List<SweepReport> sweeps) {}

    /** The search reads a square of at most this side, so that it costs the same on any larger picture. */
    private static final int LARGEST_AREA = 1400;

    /** The largest shake that is sought unasked: 150 pixels, with room to grow. A smaller picture allows less. */
    private static final int LARGEST_SHAKE = 171;

    private static final double SIDE_PER_SHAKE = 3.5;
    private static final int LEAST_SIDE = 43;

    private static final double SHARPNESS_WEIGHT = 0.2;

    /** A shake's merit is lowered by this, since its many free taps fit any picture a little. */
    private static final double FREEDOM_COST = 0.04;

    /** The merit of leaving a picture whose edges are steep. Where they are soft, leaving it has a merit of 0. */
    private static final double SHARP_MERIT = 0.15;

    /** Edges as steep as this rule a shake out, so nothing is searched. */
    private static final double SURELY_SHARP = 0.55;

    private final Picture picture;
    private final List<Boolean> lights;
    private final Nomination nomination;
    private final BlurEstimate nominee;
    private final Workers workers;
    private final Listener listener;
    private final int side;
    private final int usualLimit;

    /**
     * @param picture a picture's {@link #area}, in stored values
     * @param lights those in which the blur may have acted: true for linear light, and false for stored values
     */
    public BlurSearch(
            Picture picture, List<Boolean> lights, Nomination nomination, Workers workers, Listener listener) {
        this.picture = picture;
        this.lights = List.copyOf(lights);
        this.nomination = nomination;
        this.workers = workers;
        this.listener = listener;
        nominee = nomination.estimate();
        side = Math.min(picture.width(), picture.height());
        usualLimit = odd(Math.min(LARGEST_SHAKE, side / SIDE_PER_SHAKE));
    }

    /** The part of a region that is searched. */
    public static Region area(Picture picture, Region region) {
        return Planes.busiest(
                picture, region, Math.min(LARGEST_AREA, region.width()), Math.min(LARGEST_AREA, region.height()));
    }

    /** The likeliest blur of any kind, or none. */
    public Result any() {
        boolean sharp = nominee.verdict() == Verdict.SHARP;
        if (side < LEAST_SIDE || (sharp && nomination.steepness() >= SURELY_SHARP)) {
            return new Result(nominee, false, List.of());
        }
        boolean hasFormula = nominee.verdict() == Verdict.FOUND;
        ShakeSearch search = begin(usualLimit);
        ShakeSearch.Scored scored = hasFormula ? search.score(nominee.psf()) : new ShakeSearch.Scored(0, false);
        double score = scored.score();
        boolean linear = rings() && scored.linear();
        if (nominee.verdict() != Verdict.UNSURE && isNomineeAgain(search, score)) {
            return new Result(nominee, linear, List.of());
        }
        ShakeSearch.Shake shake = complete(search);
        Psf psf = named(shake.kernel().kernel(Kernel.MAX_SIZE));
        double toBeat = hasFormula ? merit(nominee.psf(), score) : sharp ? SHARP_MERIT : 0;
        boolean wins = merit(psf, shake.score()) - FREEDOM_COST > toBeat;
        if (wins && !search.hasWideRival(shake)) {
            return found(psf, shake);
        }
        BlurEstimate rest = wins
                ? new BlurEstimate(BlurFinder.MILD, before(psf, formulas()), Verdict.UNSURE)
                : new BlurEstimate(nominee.psf(), before(psf, nominee.runnersUp()), nominee.verdict());
        return new Result(rest, linear && !wins, List.of());
    }

    /**
     * The likeliest shake. It is the one that {@link #any} finds if that fits the size, so the size that is reported for a
     * shake gives the same kernel again. Otherwise the search is made anew, within the size.
     */
    public Result shake(OptionalInt size) {
        if (side < LEAST_SIDE) {
            return new Result(nominee, false, List.of());
        }
        ShakeSearch.Shake shake = complete(begin(usualLimit));
        Kernel kernel = shake.kernel().kernel(Kernel.MAX_SIZE);
        if (size.isEmpty()) {
            return found(named(kernel), shake);
        }
        int most = size.getAsInt();
        if (across(kernel) > most || (across(kernel) < most && most > usualLimit)) {
            shake = complete(begin(odd(Math.min(most, side / 2.0))));
            kernel = shake.kernel().kernel(most);
        }
        return found(new Psf.Measured(kernel, PsfKind.SHAKE.spec(most)), shake);
    }

    private ShakeSearch begin(int limit) {
        Pyramid[] pyramids = new Pyramid[lights.size()];
        workers.forEach(pyramids.length, i -> pyramids[i] = new Pyramid(picture, lights.get(i)));
        ShakeSearch search = new ShakeSearch(List.of(pyramids), limit, workers, listener);
        search.tryMore();
        if (rings()) {
            search.tryFrom(nominee.psf());
        }
        return search;
    }

    /** Whether the nominee is a disk or a streak. Those ring if they are a little wrong, or undone in the wrong light. */
    private boolean rings() {
        return nominee.verdict() == Verdict.FOUND
                && PsfKind.of(nominee.psf()).traits().rings();
    }

    private ShakeSearch.Shake complete(ShakeSearch search) {
        while (search.isDoubtful()) {
            search.tryMore();
        }
        return Collections.max(
                search.finish(),
                Comparator.comparingDouble(
                        shake -> merit(named(shake.kernel().kernel(Kernel.MAX_SIZE)), shake.score())));
    }

    /** Whether the first outlines are hardly wider than the nominee and hardly better, so that the rest can be spared. */
    private boolean isNomineeAgain(ShakeSearch search, double nomineeScore) {
        return search.best().score() < nomineeScore + 0.05
                && search.spread() < 1.3 * Draft.of(nominee.psf().kernel()).spread() + 2;
    }

    private double merit(Psf psf, double score) {
        return nomination.fit().applyAsDouble(psf.kernel()) + SHARPNESS_WEIGHT * score;
    }

    private Result found(Psf psf, ShakeSearch.Shake shake) {
        return new Result(new BlurEstimate(psf, formulas(), Verdict.FOUND), shake.linear(), shake.sweeps());
    }

    /** The spectrum's suggestions, likeliest first. */
    private List<Psf> formulas() {
        return nominee.verdict() == Verdict.FOUND ? before(nominee.psf(), nominee.runnersUp()) : nominee.runnersUp();
    }

    private static Psf named(Kernel kernel) {
        return new Psf.Measured(kernel, PsfKind.SHAKE.spec(across(kernel)));
    }

    private static int across(Kernel kernel) {
        return Math.max(3, Math.max(kernel.width(), kernel.height()));
    }

    private static int odd(double most) {
        return ((int) most - 1) | 1;
    }

    private static List<Psf> before(Psf first, List<Psf> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }
}
