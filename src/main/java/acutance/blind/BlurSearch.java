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
import acutance.model.Encoding;
import acutance.numeric.Planes;
import acutance.overlay.Lamps;
import acutance.parallel.Workers;
import acutance.solver.SweepReport;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what blurred a picture. The spectrum nominates a Gaussian, a disk, a streak or no blur, a {@link ShakeSearch}
 * finds a kernel of any shape, and one merit chooses between the two:
 *
 * <pre>
 * merit = how well the kernel fits the spectrum + {@value #SHARPNESS_WEIGHT} × the {@link KernelEvidence}'s score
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
     * @param encoding the values on which it was found to have acted
     * @param merit a shake's; 0 for any other blur
     * @param sweeps those of a shake's kernel steps
     * @param runnerUp what would have been found without this; null for nothing
     * @param rejected the best shake, if one was finished and then not chosen
     */
    public record Result(
            BlurEstimate estimate,
            Encoding encoding,
            double merit,
            List<SweepReport> sweeps,
            @Nullable Result runnerUp,
            @Nullable Result rejected) {
        Result(BlurEstimate estimate, Encoding encoding) {
            this(estimate, encoding, 0, List.of(), null, null);
        }

        private Result rejecting(Result shake) {
            return new Result(estimate, encoding, merit, sweeps, runnerUp, shake);
        }
    }

    /** The search reads a square of at most this side, so that it costs the same on any larger picture. */
    private static final int LARGEST_AREA = 1400;

    /** The largest shake that is sought unasked: 150 pixels, with room to grow. A smaller picture allows less. */
    private static final int LARGEST_SHAKE = 171;

    private static final double SIDE_PER_SHAKE = 3.5;
    private static final int LEAST_SIDE = 43;

    static final double SHARPNESS_WEIGHT = 0.2;

    /** A shake's merit is lowered by this, since its many free taps fit any picture a little. */
    private static final double FREEDOM_COST = 0.04;

    /** The merit of leaving a picture whose edges are steep. The judge alone cannot outweigh it. */
    private static final double SHARP_MERIT = 0.2;

    /** A kernel that lamps drew gains this times the trails' support, which neither the spectrum nor the judge can see. */
    private static final double SUPPORT_WEIGHT = 0.002;

    /** A disk or a streak is taken to have acted on light if it fits that spectrum better by this much. */
    private static final double LIGHT_ADVANTAGE = 0.015;

    /** One that fits by this much shows its zeros so plainly that no unrelated kernel is worth a trial. */
    private static final double DECISIVE = 0.25;

    /** Among lamps, so many kernels that trails suggest are scored. */
    private static final int TRAILS_TRIED = 8;

    private final Picture picture;
    private final Picture withLamps;
    private final List<Nomination> nominations;
    private final Nomination nomination;
    private final BlurEstimate nominee;
    private final Workers workers;
    private final Listener listener;
    private final int side;
    private final int usualLimit;

    /**
     * @param picture a picture's {@link #area}, in stored values, with its lamps and overlays left out
     * @param withLamps the same as it came
     * @param nominations one for each light in which the blur may have acted, with stored values first
     */
    public BlurSearch(
            Picture picture, Picture withLamps, List<Nomination> nominations, Workers workers, Listener listener) {
        this.picture = picture;
        this.withLamps = withLamps;
        this.nominations = List.copyOf(nominations);
        Nomination first = nominations.get(0);
        Nomination last = nominations.get(nominations.size() - 1);
        nomination = last.rings() && ownFit(last) > ownFit(first) + LIGHT_ADVANTAGE ? last : first;
        this.workers = workers;
        this.listener = listener;
        nominee = nomination.estimate();
        side = Math.min(picture.width(), picture.height());
        usualLimit = odd(Math.min(LARGEST_SHAKE, side / SIDE_PER_SHAKE));
    }

    private static double ownFit(Nomination nomination) {
        return nomination.rings()
                ? nomination.fit().applyAsDouble(nomination.estimate().psf().kernel())
                : 0;
    }

    /** The part of a region that is searched. */
    public static Region area(Picture picture, Region region) {
        return Planes.busiest(
                picture, region, Math.min(LARGEST_AREA, region.width()), Math.min(LARGEST_AREA, region.height()));
    }

    /** The likeliest blur of any kind, or none. */
    public Result any() {
        if (side < LEAST_SIDE || nomination.isSurelySharp()) {
            return new Result(nominee, nomination.encoding());
        }
        boolean hasFormula = nominee.verdict() == Verdict.FOUND;
        if (ownFit(nomination) > DECISIVE && isPastRefining()) {
            return new Result(nominee, nomination.encoding());
        }
        ShakeSearch search = begin(usualLimit);
        double score = hasFormula ? search.score(nominee.psf(), nomination.encoding()) : 0;
        double merit = hasFormula ? merit(nomination, nominee.psf().kernel(), score) : 0;
        // A disk or a streak that does worse than no blur at all was a chance ripple in the spectrum.
        boolean refuted = nomination.rings() && merit < -FREEDOM_COST;
        if (nominee.verdict() != Verdict.UNSURE && !refuted && isNomineeAgain(search, score)) {
            return new Result(nominee, nomination.encoding());
        }
        ShakeSearch.Shake shake = complete(search);
        Psf psf = named(shake.kernel().kernel(Kernel.MAX_SIZE));
        boolean wins = merit(shake) - FREEDOM_COST
                > (nominee.verdict() == Verdict.SHARP || refuted ? SHARP_MERIT : Math.max(merit, -FREEDOM_COST / 2));

        boolean rivalled = shake.support() == 0 && search.hasWideRival(shake);
        if (wins && !rivalled) {
            return found(psf, shake);
        }
        boolean gaussian = hasFormula && !nomination.rings();
        Result other = (rivalled && (gaussian || (wins && !hasFormula))) || refuted
                ? new Result(
                        new BlurEstimate(BlurFinder.MILD, before(psf, formulas()), Verdict.UNSURE),
                        nominations.get(0).encoding())
                : new Result(
                        new BlurEstimate(nominee.psf(), before(psf, nominee.runnersUp()), nominee.verdict()),
                        nomination.encoding());
        return other.rejecting(found(psf, shake));
    }

    /**
     * The likeliest shake. It is the one that {@link #any} finds if that fits the size, so the size that is reported for a
     * shake gives the same kernel again. Otherwise the search is made anew, within the size.
     */
    public Result shake(OptionalInt size) {
        if (side < LEAST_SIDE) {
            return new Result(nominee, nomination.encoding());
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

    /** The likeliest Gaussian, disk or motion. */
    public Result sized(PsfKind kind) {
        return side < LEAST_SIDE ? unsure() : new SizeSearch(nominations, search(usualLimit), workers).of(kind);
    }

    /** The motion that fits best near that of a streak between two pixels. */
    public Result streak(Region from, Region to) {
        double across = to.x() - from.x();
        double up = from.y() - to.y();
        Psf drawn = SizeSearch.motion(Math.hypot(across, up), Math.toDegrees(Math.atan2(up, across)));
        return side < Math.max(LEAST_SIDE, 2 * drawn.kernel().extent())
                ? new Result(new BlurEstimate(drawn, List.of(), Verdict.FOUND), nomination.encoding())
                : new SizeSearch(nominations, search(limitFor(drawn)), workers).from(List.of(drawn));
    }

    /** The best of a trail as it was read, the same with its weights fitted anew, and a descent from it. It keeps the trail's name. */
    public Result trail(Psf.Measured read) {
        if (side < Math.max(LEAST_SIDE, 2 * read.kernel().extent())) {
            return new Result(
                    new BlurEstimate(read, List.of(), Verdict.FOUND),
                    nominations.get(nominations.size() - 1).encoding());
        }
        ShakeSearch.Shake best = Collections.max(
                search(limitFor(read)).refined(KernelEstimate.of(read.kernel())),
                Comparator.comparingDouble(this::merit));
        Psf psf = new Psf.Measured(best.kernel().kernel(Kernel.MAX_SIZE), read.source());
        return new Result(
                new BlurEstimate(psf, psf.equals(read) ? List.of() : List.of(read), Verdict.FOUND),
                best.encoding(),
                merit(best),
                best.sweeps(),
                null,
                null);
    }

    private Result unsure() {
        return new Result(new BlurEstimate(BlurFinder.MILD, List.of(), Verdict.UNSURE), nomination.encoding());
    }

    /** With room to grow by half. */
    private int limitFor(Psf start) {
        return odd(Math.max(
                start.kernel().extent() + 2,
                Math.min(side / 2.0, 1.5 * start.kernel().extent() + 8)));
    }

    /** Whether a descent from the nominee itself finds nothing better. */
    private boolean isPastRefining() {
        ShakeSearch search =
                new ShakeSearch(List.of(new Pyramid(picture, nomination.encoding())), usualLimit, workers, listener);
        double[] score = new double[1];
        workers.forEach(2, task -> {
            if (task == 0) {
                search.tryFrom(nominee.psf());
            } else {
                score[0] = search.score(nominee.psf(), nomination.encoding());
            }
        });
        return isNomineeAgain(search, score[0]);
    }

    private ShakeSearch search(int limit) {
        Pyramid[] pyramids = new Pyramid[nominations.size()];
        workers.forEach(
                pyramids.length,
                i -> pyramids[i] = new Pyramid(picture, nominations.get(i).encoding()));
        return new ShakeSearch(List.of(pyramids), limit, workers, listener);
    }

    private ShakeSearch begin(int limit) {
        ShakeSearch search = search(limit);
        search.tryMore();
        if (nomination.rings()) {
            search.tryFrom(nominee.psf());
        }
        return search;
    }

    private ShakeSearch.Shake complete(ShakeSearch search) {
        while (search.isDoubtful()) {
            search.tryMore();
        }
        boolean lit = !Lamps.in(withLamps).isEmpty();
        List<ShakeSearch.Shake> drawn =
                search.tryTrails(Trails.find(withLamps, search.limit(), lit ? TRAILS_TRIED : 1), lit);
        List<ShakeSearch.Shake> shakes =
                Stream.concat(search.finish().stream(), drawn.stream()).toList();
        return Collections.max(shakes, Comparator.comparingDouble(this::merit));
    }

    /** Whether the first outlines are hardly wider than the nominee and hardly better, so that the rest can be spared. */
    private boolean isNomineeAgain(ShakeSearch search, double nomineeScore) {
        return search.best().score() < nomineeScore + 0.05
                && search.rmsRadius()
                        < 1.3 * KernelEstimate.of(nominee.psf().kernel()).rmsRadius() + 2;
    }

    private static double merit(Nomination light, Kernel kernel, double score) {
        return light.fit().applyAsDouble(kernel) + SHARPNESS_WEIGHT * score;
    }

    /** The judge works at half size, where it cannot see the path of a kernel that is little more than a point. */
    private double merit(ShakeSearch.Shake shake) {
        double visible = Math.max(0, Math.min(1, (shake.kernel().rmsRadius() - 1.5) / 1.5));
        Nomination light = nominations.get(shake.encoding() == Encoding.LIGHT ? nominations.size() - 1 : 0);
        return merit(light, shake.kernel().kernel(Kernel.MAX_SIZE), visible * Math.min(1, shake.score()))
                + SUPPORT_WEIGHT * shake.support();
    }

    private Result found(Psf psf, ShakeSearch.Shake shake) {
        return new Result(
                new BlurEstimate(psf, formulas(), Verdict.FOUND),
                shake.encoding(),
                merit(shake),
                shake.sweeps(),
                nominee.verdict() == Verdict.FOUND ? new Result(nominee, nomination.encoding()) : null,
                null);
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
