package acutance.blind;

import acutance.blur.BlurField;
import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.Encoding;
import acutance.numeric.Planes;
import acutance.overlay.Lamps;
import acutance.parallel.Workers;
import acutance.solver.SweepReport;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Proposes kernels of any shape, and gives the evidence for any other blur. It chooses nothing. */
public final class BlurSearch {
    /** Sees a shake's kernel as it forms. */
    public interface Listener {
        void formed(double fraction, Kernel kernel, List<SweepReport> sweeps);
    }

    /** The search reads a square of at most this side, so that it costs the same on any larger picture. */
    private static final int LARGEST_AREA = 1400;

    /** The largest shake that is sought unasked: 150 pixels, with room to grow. A smaller picture allows less. */
    private static final int LARGEST_SHAKE = 171;

    private static final double SIDE_PER_SHAKE = 3.5;

    /** Among lamps, so many kernels that trails suggest are scored. */
    private static final int TRAILS_TRIED = 8;

    private final List<Pyramid> pyramids;
    private final Picture withLamps;
    private final Workers workers;
    private final Listener listener;
    private final ShakeSearch search;

    /**
     * @param picture a picture's {@link #area}, in stored values, with its lamps and overlays left out
     * @param withLamps the same as it came
     * @param encodings those in which the blur may have acted, stored values first
     */
    public BlurSearch(
            Picture picture,
            Picture withLamps,
            List<Encoding> encodings,
            ShakeSizes sizes,
            Workers workers,
            Listener listener) {
        this(pyramids(picture, encodings, workers), withLamps, sizes.within(usualLimit(picture)), workers, listener);
    }

    private BlurSearch(
            List<Pyramid> pyramids, Picture withLamps, ShakeSizes sizes, Workers workers, Listener listener) {
        this.pyramids = pyramids;
        this.withLamps = withLamps;
        this.workers = workers;
        this.listener = listener;
        search = new ShakeSearch(pyramids, sizes, Math.max(sizes.across(), usualLimit(withLamps)), workers, listener);
    }

    private static List<Pyramid> pyramids(Picture picture, List<Encoding> encodings, Workers workers) {
        Pyramid[] pyramids = new Pyramid[encodings.size()];
        workers.forEach(pyramids.length, i -> pyramids[i] = new Pyramid(picture, encodings.get(i)));
        return List.of(pyramids);
    }

    private static double usualLimit(Picture picture) {
        return Math.min(LARGEST_SHAKE, Math.min(picture.width(), picture.height()) / SIDE_PER_SHAKE);
    }

    /** The part of a region that is searched. */
    public static Region area(Picture picture, Region region) {
        return Planes.busiest(
                picture, region, Math.min(LARGEST_AREA, region.width()), Math.min(LARGEST_AREA, region.height()));
    }

    /** A new search, for shakes of at most so many pixels across, or half the picture. */
    public BlurSearch within(double size) {
        return new BlurSearch(
                pyramids,
                withLamps,
                ShakeSizes.upTo(size).within(Math.min(withLamps.width(), withLamps.height()) / 2.0),
                workers,
                listener);
    }

    /** The most pixels across that its shakes have. */
    public int limit() {
        return search.limit();
    }

    /** Any thread may ask. */
    public Candidate weighed(Psf psf, @Nullable BlurField field, Encoding encoding) {
        return new Candidate(psf, field, encoding, search.score(psf, encoding), 0, 0, List.of());
    }

    /** The first descents' best kernel, which is only an outline. */
    public Candidate outline() {
        if (!search.hasBegun()) {
            search.tryMore();
        }
        ShakeSearch.Outline best = search.best();
        Psf psf = named(search.enlarged(best).kernel(Kernel.MAX_SIZE));
        return new Candidate(psf, null, best.pyramid().encoding, best.score(), 0, 0, best.sweeps());
    }

    /** The streak with the spread and the axis of the {@link #outline}. An uneven hand leaves no zeros for the spectrum to find. */
    public Psf.Motion outlinedStreak() {
        KernelEstimate kernel = KernelEstimate.of(outline().psf().kernel());
        return new Psf.Motion(Math.max(2, Math.sqrt(12) * kernel.rmsRadius()), -Math.toDegrees(kernel.axis()));
    }

    /** The best kernel in each encoding that is in reach, and the best that lamps' trails show. */
    public List<Candidate> shakes() {
        while (!search.hasBegun() || (search.canGoOn() && !search.isSettled())) {
            search.tryMore();
        }
        boolean lit = hasLamps();
        List<ShakeSearch.Shake> drawn = search.tryTrails(Trails.find(withLamps, limit(), lit ? TRAILS_TRIED : 1), lit);
        return Stream.concat(search.finish().stream(), drawn.stream())
                .map(BlurSearch::candidate)
                .toList();
    }

    /** Whether shakes were sought in vain, with lamps left out. In a street of neon they are most of what shows the blur. */
    public boolean needsLamps() {
        return search.hasBegun() && !search.hasFound() && hasLamps();
    }

    private boolean hasLamps() {
        return !Lamps.in(withLamps).isEmpty();
    }

    /**
     * From all the starts that the budget allows, since two can agree on a wrong kernel; up to the largest size that the picture does; and
     * with the lamps in. Empty unless one does better than no blur.
     */
    public List<Candidate> shakesOfAnySize() {
        ShakeSizes any = ShakeSizes.upTo(usualLimit(withLamps));
        List<Encoding> encodings =
                pyramids.stream().map(pyramid -> pyramid.encoding).toList();
        ShakeSearch wide = hasLamps()
                ? new BlurSearch(withLamps, withLamps, encodings, any, workers, listener).search
                : any.limit() > limit() ? within(any.across()).search : search;
        if (!wide.canGoOn()) {
            return List.of();
        }
        while (wide.canGoOn()) {
            wide.tryMore();
        }
        return wide.best().score() > 0
                ? wide.finish().stream().map(BlurSearch::candidate).toList()
                : List.of();
    }

    /** A trail as it was read, the same with its weights fitted anew, and descents from it. They keep the trail's name. */
    public List<Candidate> trails(Psf.Measured read) {
        return search.refined(KernelEstimate.of(read.kernel())).stream()
                .map(BlurSearch::candidate)
                .map(found -> found.with(new Psf.Measured(found.psf().kernel(), read.source())))
                .toList();
    }

    private static Candidate candidate(ShakeSearch.Shake shake) {
        Psf psf = named(shake.kernel().kernel(Kernel.MAX_SIZE));
        return new Candidate(psf, null, shake.encoding(), shake.score(), shake.support(), 0, shake.sweeps());
    }

    static Psf named(Kernel kernel) {
        return new Psf.Measured(kernel, PsfKind.SHAKE.spec(Math.max(3, Math.max(kernel.width(), kernel.height()))));
    }
}
