package acutance.estimate;

import acutance.blur.Psf;
import acutance.estimate.BlurEstimate.Verdict;
import acutance.estimate.SpectrumFit.Softness;
import acutance.image.Colour;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.parallel.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Finds a picture's blur from its spectrum. A Gaussian shows as a fall-off, a disk as rings of zeros, and a streak as
 * parallel lines of zeros. Each kind is fitted, and a disk or streak wins only where its zeros are really there.
 */
public final class BlurFinder {
    private record Candidate(Psf psf, SpectrumFit fit) {}

    private static final int LARGEST_TILE = 512;
    private static final int PIXELS_READ = 3_000_000;

    /** The Gaussian softness that a sharp photograph has of its own, in pixels. */
    private static final double OWN_SIGMA = Tune.get("own", 0.5);

    /** A Gaussian below this is not worth removing. */
    private static final double SHARP_SIGMA = 0.75;

    private static final Psf MILD = new Psf.Gaussian(0.5);

    private final Bins bins;
    private final Workers workers;

    private BlurFinder(Bins bins, Workers workers) {
        this.bins = bins;
        this.workers = workers;
    }

    /** {@code prepare} turns a part of the picture into the form in which the blur acts on it. */
    public static BlurEstimate find(Picture picture, UnaryOperator<Picture> prepare, Region area, Workers workers) {
        int size = Tiles.size(area, LARGEST_TILE);
        if (size < 32) {
            return new BlurEstimate(MILD, List.of(), Verdict.UNSURE);
        }
        List<Region> tiles = Tiles.informative(picture, area, size, Math.min(40, PIXELS_READ / (size * size)));
        Spectrum spectrum = new Spectrum(tiles, tile -> Colour.gray(prepare.apply(picture.crop(tile))), workers);
        return new BlurFinder(Bins.sample(spectrum, 36), workers).decide();
    }

    private BlurEstimate decide() {
        double[] unblurred = Transfer.none(bins);
        SpectrumFit round = SpectrumFit.of(bins, unblurred, Softness.ROUND);
        SpectrumFit elliptical = round.refit(unblurred, Softness.ELLIPTICAL, 15);
        Candidate[] found = new Candidate[2];
        workers.forEach(2, kind -> found[kind] = kind == 0 ? streak(elliptical) : disk());
        Arrays.sort(found, Comparator.comparingDouble(candidate -> candidate.fit.misfit()));

        boolean stretched =
                elliptical.misfit() < 0.85 * round.misfit() && elliptical.variance(1) > 2 * elliptical.variance(-1);
        SpectrumFit soft = stretched ? elliptical : round;
        Psf.Gaussian gaussian = stretched
                ? new Psf.Gaussian(sigma(soft.variance(1)), sigma(soft.variance(-1)), angle(soft.angle()))
                : new Psf.Gaussian(sigma(soft.variance(0)));
        if (Tune.get("say", 0) > 0)
            System.out.printf(
                    "   round %.4f s%.2f ell %.4f %.2f %.2f | %s %.3f %s %.3f%n",
                    round.misfit(),
                    Math.sqrt(Math.abs(round.variance(0))),
                    elliptical.misfit() / round.misfit(),
                    sigma(elliptical.variance(1)),
                    sigma(elliptical.variance(-1)),
                    found[0].psf.spec(),
                    found[0].fit.misfit() / round.misfit(),
                    found[1].psf.spec(),
                    found[1].fit.misfit() / round.misfit());
        if (found[0].fit.misfit() < 0.97 * soft.misfit()) {
            return new BlurEstimate(found[0].psf, List.of(gaussian, found[1].psf), Verdict.FOUND);
        }
        List<Psf> others = List.of(found[0].psf, found[1].psf);
        if (gaussian.sigma() < SHARP_SIGMA) {
            return new BlurEstimate(MILD, others, Verdict.SHARP);
        }
        return new BlurEstimate(gaussian, others, Verdict.FOUND);
    }

    private double sigma(double variance) {
        return rounded(
                Math.min(bins.spectrum.size / 10.0, Math.sqrt(Math.max(0.09, variance - OWN_SIGMA * OWN_SIGMA))));
    }

    /** Tries every radius on the ring means, and refines the best on the whole plane. */
    private Candidate disk() {
        Bins rings = bins.rings();
        double radius = 1;
        double least = Double.POSITIVE_INFINITY;
        for (double trial = 1.2; trial < bins.spectrum.size / 6.0; trial *= 1.025) {
            workers.checkCancelled();
            double misfit = SpectrumFit.of(rings, Transfer.disk(trial, rings), Softness.SLIGHT)
                    .misfit();
            if (misfit < least) {
                least = misfit;
                radius = trial;
            }
        }
        double[] shape = {radius};
        SpectrumFit fit = refine(shape, new double[] {0.02 * radius}, at -> Transfer.disk(at[0], bins));
        return new Candidate(new Psf.Disk(rounded(shape[0])), fit);
    }

    /** Tries the streaks that the cepstrum suggests, and refines the best. */
    private Candidate streak(SpectrumFit smooth) {
        double[] best = {3, smooth.angle()};
        double least = Double.POSITIVE_INFINITY;
        List<double[]> seeds = new ArrayList<>(Cepstrum.streaks(bins.spectrum, smooth, 6));
        // A short streak has no zero inside the spectrum, but a variance of length² / 12.
        seeds.add(new double[] {
            Math.max(2, Math.min(bins.spectrum.size / 2.0, Math.sqrt(12 * (smooth.variance(1) - smooth.variance(-1))))),
            smooth.angle()
        });
        for (double[] seed : seeds) {
            workers.checkCancelled();
            double misfit = SpectrumFit.of(bins, Transfer.streak(seed[0], seed[1], bins), Softness.SLIGHT)
                    .misfit();
            if (misfit < least) {
                least = misfit;
                best = seed;
            }
        }
        SpectrumFit fit = refine(best, new double[] {0.5, 30 / best[0]}, at -> Transfer.streak(at[0], at[1], bins));
        return new Candidate(new Psf.Motion(rounded(Math.max(1, best[0])), angle(best[1])), fit);
    }

    /** A compass search from {@code shape}, which is moved to the best point found. */
    private SpectrumFit refine(double[] shape, double[] steps, Function<double[], double[]> gains) {
        SpectrumFit best = SpectrumFit.of(bins, gains.apply(shape), Softness.SLIGHT);
        double scale = 1;
        for (int round = 0; round < 16 && scale > 0.1; round++) {
            workers.checkCancelled();
            SpectrumFit before = best;
            for (int move = 0; move < 2 * shape.length; move++) {
                double[] trial = shape.clone();
                trial[move / 2] += (move % 2 == 0 ? scale : -scale) * steps[move / 2];
                SpectrumFit fit = best.refit(gains.apply(trial), Softness.SLIGHT, 1);
                if (fit.misfit() < best.misfit()) {
                    best = fit;
                    shape[move / 2] = trial[move / 2];
                    move |= 1; // the opposite move would only lead back
                }
            }
            scale /= best.misfit() < before.misfit() ? 1 : 2;
        }
        return best;
    }

    private static double rounded(double size) {
        return Math.round(size * 100) / 100.0;
    }

    /** To a tenth of a degree, from 0 up to 180. */
    private static double angle(double degrees) {
        return Math.floorMod(Math.round(degrees * 10), 1800) / 10.0;
    }
}
