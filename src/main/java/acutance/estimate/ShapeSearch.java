package acutance.estimate;

import acutance.blur.Psf;
import acutance.parallel.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Finds the disk and the streak that best fit a spectrum. */
final class ShapeSearch {
    record Found<T extends Psf>(T psf, SpectrumFit fit) {}

    private static final int STREAKS_TRIED = 6;

    private final Bins bins;
    private final Workers workers;

    ShapeSearch(Bins bins, Workers workers) {
        this.bins = bins;
        this.workers = workers;
    }

    /** Tries every radius on the ring means, and refines the best on the whole plane. */
    Found<Psf.Disk> disk() {
        Bins rings = bins.rings();
        List<double[]> seeds = new ArrayList<>();
        for (double radius = 1.2; radius < bins.spectrum.size / 6.0; radius *= 1.025) {
            seeds.add(new double[] {radius});
        }
        double[] shape = best(seeds, rings, at -> Transfer.disk(at[0], rings));
        SpectrumFit fit = refine(shape, new double[] {0.02 * shape[0]}, at -> Transfer.disk(at[0], bins));
        return new Found<>(new Psf.Disk(rounded(shape[0])), fit);
    }

    /** Tries the streaks that the cepstrum and the elliptical fit suggest, and refines the best if that is wanted. */
    Found<Psf.Motion> streak(SpectrumModel round, SpectrumModel ellipse, boolean refined) {
        List<double[]> seeds = new ArrayList<>(Cepstrum.streaks(bins.spectrum, round, STREAKS_TRIED));
        // A short streak has no zero inside the spectrum, but a variance of length² / 12.
        double length = Math.sqrt(12 * (ellipse.variance(1) - ellipse.variance(-1)));
        seeds.add(new double[] {Math.max(2, Math.min(bins.spectrum.size / 2.0, length)), ellipse.angle()});
        Function<double[], double[]> gains = at -> Transfer.streak(at[0], at[1], bins);
        double[] shape = best(seeds, bins, gains);
        SpectrumFit fit = refined
                ? refine(shape, new double[] {0.5, 30 / shape[0]}, gains)
                : SpectrumFit.of(bins, gains.apply(shape), true);
        return new Found<>(new Psf.Motion(rounded(Math.max(1, shape[0])), roundedAngle(shape[1])), fit);
    }

    private double[] best(List<double[]> seeds, Bins on, Function<double[], double[]> gains) {
        double[] misfits = new double[seeds.size()];
        workers.forEach(
                misfits.length,
                i -> misfits[i] =
                        SpectrumFit.of(on, gains.apply(seeds.get(i)), true).misfit());
        int best = 0;
        for (int i = 1; i < misfits.length; i++) {
            best = misfits[i] < misfits[best] ? i : best;
        }
        return seeds.get(best);
    }

    /** A compass search from {@code shape}, which is moved to the best point found. */
    private SpectrumFit refine(double[] shape, double[] steps, Function<double[], double[]> gains) {
        SpectrumFit best = SpectrumFit.of(bins, gains.apply(shape), true);
        double scale = 1;
        for (int round = 0; round < 16 && scale > 0.1; round++) {
            SpectrumFit from = best;
            double[][] trials = new double[2 * shape.length][];
            for (int move = 0; move < trials.length; move++) {
                trials[move] = shape.clone();
                trials[move][move / 2] += (move % 2 == 0 ? scale : -scale) * steps[move / 2];
            }
            SpectrumFit[] fits = new SpectrumFit[trials.length];
            workers.forEach(
                    fits.length,
                    move -> fits[move] = from.refit(gains.apply(trials[move]), SpectrumFit.Softness.SLIGHT, 1));
            for (int move = 0; move < fits.length; move++) {
                if (fits[move].beats(best, 1)) {
                    best = fits[move];
                    System.arraycopy(trials[move], 0, shape, 0, shape.length);
                }
            }
            scale /= best.beats(from, 1) ? 1 : 2;
        }
        return best;
    }

    static double rounded(double size) {
        return Math.round(size * 100) / 100.0;
    }

    /** To a tenth of a degree, from 0 up to 180. */
    static double roundedAngle(double degrees) {
        return Math.floorMod(Math.round(degrees * 10), 1800) / 10.0;
    }
}
