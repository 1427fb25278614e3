package acutance.estimate;

import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.estimate.BlurEstimate.Verdict;
import acutance.estimate.ShapeSearch.Found;
import acutance.estimate.SpectrumFit.Softness;
import acutance.image.Colour;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.Encoding;
import acutance.parallel.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Nominates a blur that has a formula, from a picture's spectrum. A Gaussian shows as a fall-off, a disk as rings of
 * zeros, and a streak as parallel lines of zeros. Each kind is fitted; a disk or a streak must beat the best Gaussian,
 * and the steepness of the picture's edges is a second opinion.
 */
public final class BlurFinder {
    private static final int LEAST_TILE = 32;
    private static final int LARGEST_TILE = 512;
    private static final int PIXELS_READ = 3_000_000;

    /** Blurs smaller than these are not worth removing. In pixels. */
    private static final double LEAST_SIGMA = 0.5;

    private static final double LEAST_RADIUS = 1.5;
    private static final double LEAST_LENGTH = 3.5;

    /** A disk that leaves under this share of the best Gaussian's misfit has clear rings. */
    private static final double CLEAR_RINGS = 0.85;

    private static final double LEAST_SHARP_STEEPNESS = 0.4;
    private static final double SURELY_SHARP = 0.55;

    /** Interpolation softens the edges a little by itself. */
    private static final double LEAST_ENLARGED_STEEPNESS = 0.35;

    /** A shorter streak softens edges too little to show in their steepness. */
    private static final double SHORT_STREAK = 8;

    /** The Gaussian softness that a sharp photograph has of its own. */
    static final double OWN_SIGMA = 0.45;

    /** Stands in where no blur was found, for anyone who asks for sweeps all the same. */
    public static final Psf MILD = new Psf.Gaussian(0.7);

    private final List<Picture> tiles;
    private final Bins bins;

    /** The best Gaussians, and the best of them all, with or without a hump in the noise: the one to beat. */
    private final SpectrumFit round;

    private final SpectrumFit ellipse;
    private final SpectrumFit rival;

    private final double steepness;

    /** @param stored the finder for the same tiles in stored values, where edges are judged; null if these are they */
    private BlurFinder(List<Picture> grey, @Nullable BlurFinder stored, Workers workers) {
        tiles = stored == null ? grey : stored.tiles;
        bins = Bins.sample(new PowerSpectrum(grey, workers), 36);
        SpectrumFit[] rounds = new SpectrumFit[2];
        SpectrumFit[] ellipses = new SpectrumFit[2];
        workers.forEach(2, humped -> {
            rounds[humped] = SpectrumFit.gaussian(bins, humped == 1);
            ellipses[humped] = rounds[humped].refit(Transfer.none(bins), Softness.ELLIPTICAL, 20);
        });
        int humped = rounds[1].beats(rounds[0], 0.88) ? 1 : 0;
        round = rounds[humped];
        ellipse = ellipses[humped];
        rival = ellipses[ellipses[1].beats(ellipses[0], 1) ? 1 : 0];
        steepness = stored == null
                ? Steepness.of(tiles, Math.exp(round.model().parameter(SpectrumModel.FLOOR) / 2))
                : stored.steepness;
    }

    /** The parts of an area that say most about its blur; none if it is too small. */
    public static List<Region> tiles(Picture picture, Region area) {
        int size = SampleTiles.size(area, LARGEST_TILE);
        if (size < LEAST_TILE) {
            return List.of();
        }
        return SampleTiles.informative(picture, area, size, Math.min(40, PIXELS_READ / (size * size)));
    }

    /**
     * What the spectrum alone says.
     *
     * @param encoding that of the values whose spectrum it is
     * @param estimate the best blur that has a formula, if any is convincing
     * @param shapes the best Gaussian, disk and streak, convincing or not
     * @param steepness of the strongest edges: 1 for a step, and ⅛ for a ramp over 8 pixels
     * @param fit how well any kernel fits the spectrum: the log of the best Gaussian's misfit over the kernel's
     */
    public record Nomination(
            Encoding encoding,
            BlurEstimate estimate,
            List<Psf> shapes,
            double steepness,
            ToDoubleFunction<Kernel> fit) {
        /** Whether it is a disk or a streak. Those ring if they are a little wrong, or undone in the wrong light. */
        public boolean rings() {
            return estimate.verdict() == Verdict.FOUND
                    && PsfKind.of(estimate.psf()).traits().rings();
        }

        /** Whether the edges are so steep as to rule a shake out. */
        public boolean isSurelySharp() {
            return estimate.verdict() == Verdict.SHARP && steepness >= SURELY_SHARP;
        }
    }

    /** Whether a picture is a sharp one that was enlarged, from its {@link #tiles}. */
    public static boolean isEnlarged(List<Picture> tiles) {
        List<Picture> grey = tiles.stream().map(Colour::gray).toList();
        double factor = Enlargement.factor(grey);
        return factor > 1 && Steepness.shrunk(grey, factor) >= LEAST_ENLARGED_STEEPNESS;
    }

    /**
     * From a picture's {@link #tiles}, in stored values. A blur's zeros are deep only in the light in which it acted.
     *
     * @param encodings those to try
     */
    public static List<Nomination> nominate(List<Picture> tiles, List<Encoding> encodings, Workers workers) {
        if (tiles.isEmpty()) {
            return List.of(new Nomination(
                    encodings.get(0), new BlurEstimate(MILD, List.of(), Verdict.UNSURE), List.of(), 0, kernel -> 0));
        }
        BlurFinder stored = new BlurFinder(tiles.stream().map(Colour::gray).toList(), null, workers);
        List<Nomination> nominations = new ArrayList<>();
        for (Encoding encoding : encodings) {
            BlurFinder finder = encoding == Encoding.LIGHT
                    ? new BlurFinder(
                            tiles.stream()
                                    .map(tile -> tile.toneCurve().toLight(tile))
                                    .map(Colour::gray)
                                    .toList(),
                            stored,
                            workers)
                    : stored;
            nominations.add(finder.nomination(encoding, workers));
            if (nominations.get(0).isSurelySharp()) {
                break;
            }
        }
        return nominations;
    }

    private double fit(Kernel kernel) {
        return Math.log(rival.misfit()
                / SpectrumFit.of(bins, Transfer.of(kernel, bins), true).misfit());
    }

    private Nomination nomination(Encoding encoding, Workers workers) {
        ShapeSearch search = new ShapeSearch(bins, workers);
        Found<Psf.Disk> disk = search.disk();
        // A streak has no rings, so beside clear ones it is only a runner-up.
        Found<Psf.Motion> streak =
                search.streak(round.model(), ellipse.model(), !disk.fit().beats(rival, CLEAR_RINGS));
        return new Nomination(
                encoding, decide(disk, streak), List.of(gaussian(), disk.psf(), streak.psf()), steepness, this::fit);
    }

    private BlurEstimate decide(Found<Psf.Disk> disk, Found<Psf.Motion> streak) {
        Psf.Gaussian gaussian = gaussian();

        boolean diskLeads = disk.fit().beats(streak.fit(), 1);
        List<Psf> shapes = diskLeads ? List.of(disk.psf(), streak.psf()) : List.of(streak.psf(), disk.psf());
        if (diskLeads ? isConvincingDisk(disk) : isConvincingStreak(streak)) {
            return new BlurEstimate(shapes.get(0), List.of(gaussian, shapes.get(1)), Verdict.FOUND);
        }
        // An ellipse with next to no width is a streak without a streak's zeros, so something else.
        boolean sizeable = gaussian.sigma() >= LEAST_SIGMA && gaussian.sigmaAcross() >= Math.min(0.6, gaussian.sigma());
        if (sizeable && steepness <= Steepness.mostAfter(gaussian.sigmaAcross())) {
            return new BlurEstimate(gaussian, shapes, Verdict.FOUND);
        }
        // Soft edges with the spectrum of none of our blurs are a camera shake, perhaps; steep ones with a wide blur's,
        // a partly sharp picture.
        return steepness < LEAST_SHARP_STEEPNESS || (sizeable && gaussian.sigma() > 1.2)
                ? new BlurEstimate(MILD, sizeable ? List.of(gaussian, shapes.get(0)) : shapes, Verdict.UNSURE)
                : new BlurEstimate(MILD, shapes, Verdict.SHARP);
    }

    /**
     * A disk must fit 1.3% better than the best Gaussian, or 15% better if the picture has edges too steep for that disk.
     * Such edges are in focus, and would ring.
     */
    private boolean isConvincingDisk(Found<Psf.Disk> disk) {
        double radius = disk.psf().radius();
        return radius >= LEAST_RADIUS
                && disk.fit().beats(rival, steepness <= Steepness.mostAfter(radius / 2) ? 0.987 : CLEAR_RINGS);
    }

    /** A curved shake also fits some streak a little, so a narrow win needs the edges to agree. */
    private boolean isConvincingStreak(Found<Psf.Motion> streak) {
        Psf.Motion motion = streak.psf();
        if (motion.length() < LEAST_LENGTH || !streak.fit().beats(rival, 0.99)) {
            return false;
        }
        boolean clear = streak.fit().beats(rival, 0.89);
        if (motion.length() < SHORT_STREAK) {
            return clear || (isStretched() && steepness <= 0.62);
        }
        double along = Steepness.along(tiles, motion.angle());
        return along < 0.52 || (clear && along < 0.85) || streak.fit().beats(rival, 0.8);
    }

    private boolean isStretched() {
        SpectrumModel model = ellipse.model();
        return ellipse.beats(round, 0.9) && model.variance(1) > Math.max(1.5, 2 * model.variance(-1));
    }

    private Psf.Gaussian gaussian() {
        SpectrumModel model = ellipse.model();
        return isStretched()
                ? new Psf.Gaussian(
                        sigma(model.variance(1)), sigma(model.variance(-1)), ShapeSearch.roundedAngle(model.angle()))
                : new Psf.Gaussian(sigma(round.model().variance(0)));
    }

    private double sigma(double variance) {
        double sigma = Math.sqrt(Math.max(0.09, variance - OWN_SIGMA * OWN_SIGMA));
        return ShapeSearch.rounded(Math.min(bins.spectrum.size / 8.0, sigma));
    }
}
