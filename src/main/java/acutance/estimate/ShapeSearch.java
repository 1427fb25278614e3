package acutance.estimate;

import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.parallel.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds the disk, the lens and the streak that best fit a spectrum. */
final class ShapeSearch {
    /** The radii that are scanned lie this factor apart, and a fit is held against those so many steps to either side. */
    private static final double RADIUS_STEP = 1.025;

    private static final int FLANK = 8;
    private static final double LEAST_RADIUS = 1.2;

    /** A lens is tried with each of these rims, softnesses over the radius, and factors on the radius. */
    private static final double[] RIMS = {0.5, 1, 1.7, 3};

    private static final double[] SOFTNESSES = {0.05, 0.12};
    private static final double[] STRETCHES = {0.93, 0.965, 1, 1.035};

    private static final int STREAKS_TRIED = 6;

    private final Bins bins;
    private final Workers workers;

    ShapeSearch(Bins bins, Workers workers) {
        this.bins = bins;
        this.workers = workers;
    }

    /**
     * Every radius is tried on the ring means. Where the noise is not as it is modelled, as in a phone's JPEG, the fit drifts with the
     * radius, but only at the true one do the zeros line up.
     */
    List<Psf.Disk> disks(double least, double most) {
        Bins rings = bins.rings();
        double first = Math.max(LEAST_RADIUS, least);
        int count = 1 + (int) Math.max(0, Math.log(most / first) / Math.log(RADIUS_STEP));
        List<double[]> seeds = IntStream.range(-FLANK, count + FLANK)
                .mapToObj(i -> new double[] {first * Math.pow(RADIUS_STEP, i)})
                .toList();
        double[] misfits = misfits(seeds, rings, at -> Transfer.disk(at[0], rings));
        IntToDoubleFunction dip = i -> misfits[i] / Math.sqrt(misfits[i - FLANK] * misfits[i + FLANK]);
        return IntStream.of(least(FLANK, FLANK + count, i -> misfits[i]), least(FLANK, FLANK + count, dip))
                .distinct()
                .mapToObj(i -> {
                    double[] shape = seeds.get(i);
                    refine(shape, new double[] {0.02 * shape[0]}, at -> Transfer.disk(at[0], bins));
                    return new Psf.Disk(rounded(shape[0]));
                })
                .toList();
    }

    Psf lens(double radius) {
        Bins rings = bins.rings();
        List<double[]> seeds = new ArrayList<>();
        for (double rim : RIMS) {
            for (double softness : SOFTNESSES) {
                for (double stretch : STRETCHES) {
                    seeds.add(new double[] {rounded(stretch * radius), rim, rounded(softness * radius)});
                }
            }
        }
        return PsfKind.LENS.make(
                best(seeds, rings, at -> Transfer.round(PsfKind.LENS.make(at).kernel(), rings)));
    }

    Psf.Motion streak(SpectrumModel round, SpectrumModel ellipse, double least, double most) {
        List<double[]> seeds = new ArrayList<>(Cepstrum.streaks(bins.spectrum, round, least, most, STREAKS_TRIED));
        // A short streak has no zero inside the spectrum, but a variance of length² / 12.
        double length = Math.sqrt(12 * (ellipse.variance(1) - ellipse.variance(-1)));
        seeds.add(new double[] {Math.max(Math.max(2, least), Math.min(most, length)), ellipse.angle()});
        return bestStreak(seeds);
    }

    /** A turn by some radians moves a streak's ends as far as a change of that share in its length. */
    Psf.Motion streak(Psf.Motion near) {
        return bestStreak(IntStream.range(0, 25)
                .mapToObj(i -> new double[] {
                    near.length() * (1 + 0.07 * (i % 5 - 2)),
                    near.angle() + Math.toDegrees(0.04 * (Math.floorDiv(i, 5) - 2))
                })
                .toList());
    }

    private Psf.Motion bestStreak(List<double[]> seeds) {
        Function<double[], double[]> gains = at -> Transfer.streak(at[0], at[1], bins);
        double[] shape = best(seeds, bins, gains);
        refine(shape, new double[] {0.5, 30 / shape[0]}, gains);
        return new Psf.Motion(rounded(Math.max(1, shape[0])), roundedAngle(shape[1]));
    }

    private double[] best(List<double[]> seeds, Bins on, Function<double[], double[]> gains) {
        double[] misfits = misfits(seeds, on, gains);
        return seeds.get(least(0, misfits.length, i -> misfits[i]));
    }

    private double[] misfits(List<double[]> seeds, Bins on, Function<double[], double[]> gains) {
        double[] misfits = new double[seeds.size()];
        workers.forEach(
                misfits.length,
                i -> misfits[i] =
                        SpectrumFit.of(on, gains.apply(seeds.get(i)), true).misfit());
        return misfits;
    }

    private static int least(int from, int to, IntToDoubleFunction cost) {
        return IntStream.range(from, to)
                .boxed()
                .min(Comparator.comparingDouble(cost::applyAsDouble))
                .orElseThrow();
    }

    /** A compass search from {@code shape}, which is moved to the best point found. */
    private void refine(double[] shape, double[] steps, Function<double[], double[]> gains) {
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
    }

    static double rounded(double size) {
        return Math.round(size * 100) / 100.0;
    }

    /** To a tenth of a degree, from 0 up to 180. */
    static double roundedAngle(double degrees) {
        return Math.floorMod(Math.round(degrees * 10), 1800) / 10.0;
    }
}
