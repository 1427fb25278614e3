package acutance.estimate;

import acutance.blur.BlurField;
import acutance.blur.Softening;
import acutance.image.Colour;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.parallel.Workers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for a {@link Softening}. Each of a grid of tiles says how badly each size of blur fits its spectrum. A flat tile
 * fits them all alike, and so has no say. The law with the least total misfit is taken.
 */
public final class SofteningFinder {
    private static final int TILES = 48;

    /** The standard deviations that are tried: so many, from the least, each a factor above the last. */
    private static final int SIZES = 18;

    private static final double LEAST_SIGMA = 0.3;
    private static final double FACTOR = 1.2;

    private final boolean disk;
    private final double[][] positions;

    /** By tile and size: the misfit, less the tile's least. */
    private final double[][] misfits;

    private SofteningFinder(
            Region bounds, List<Region> tiles, Function<Region, Picture> view, boolean disk, Workers workers) {
        this.disk = disk;
        double unit = BlurField.unit(bounds);
        positions = tiles.stream()
                .map(tile -> new double[] {
                    (tile.x() + (tile.width() - bounds.width()) / 2.0) / unit,
                    (tile.y() + (tile.height() - bounds.height()) / 2.0) / unit
                })
                .toArray(double[][]::new);
        misfits = new double[tiles.size()][];
        workers.forEach(misfits.length, i -> misfits[i] = misfits(Colour.gray(view.apply(tiles.get(i)))));
    }

    /**
     * The law, unless the area is too small.
     *
     * @param view gives a part of the picture as it is to be searched
     *
     */
    public static Optional<Softening> find(
            Region bounds, Region area, Function<Region, Picture> view, boolean disk, Workers workers) {
        int side = Math.min(area.width(), area.height());
        int size = SampleTiles.size(area, Math.min(192, side / 5));
        if (size < 48) {
            return Optional.empty();
        }
        return Optional.of(
                new SofteningFinder(bounds, SampleTiles.spread(area, size, TILES), view, disk, workers).best());
    }

    private double[] misfits(Picture tile) {
        Bins rings =
                Bins.sample(new PowerSpectrum(List.of(tile), Workers.of(1)), 64).rings();
        double[] misfits = new double[SIZES];
        for (int size = 0; size < SIZES; size++) {
            double sigma = LEAST_SIGMA * Math.pow(FACTOR, size);
            double[] gains = disk
                    ? Transfer.disk(2 * sigma, rings)
                    : Transfer.gaussian(Math.hypot(sigma, BlurSpectrum.OWN_SIGMA), rings);
            misfits[size] = SpectrumFit.exact(rings, gains).misfit();
        }
        double least = Arrays.stream(misfits).min().orElseThrow();
        return Arrays.stream(misfits).map(misfit -> misfit - least).toArray();
    }

    private Softening best() {
        double[] uniform = IntStream.range(0, SIZES)
                .mapToObj(size -> new double[] {LEAST_SIGMA * Math.pow(FACTOR, size), 0, 0, 0, 0})
                .min(Comparator.comparingDouble(this::misfit))
                .orElseThrow();
        double[] law = Stream.of(
                        improved(new double[] {uniform[0] / 2, 0, 0, uniform[0], uniform[0]}, 0, 3, 4),
                        improved(uniform, 0, 1, 2))
                .min(Comparator.comparingDouble(this::misfit))
                .orElseThrow();
        return softening(law);
    }

    /** A pattern search over some of a law's terms. Each step changes one, and moves the first with it or not. */
    private double[] improved(double[] start, int... terms) {
        double[] law = start;
        for (double step = 1; step > 0.01; ) {
            double[] best = law;
            for (int term : terms) {
                for (int move = 0; move < 6; move++) {
                    double[] trial = law.clone();
                    int withFirst = move / 2 - 1;
                    trial[term] += move % 2 == 0 ? step : -step;
                    trial[0] += withFirst * step / 3;
                    boolean sane = trial[0] > 0
                            && isRoundish(trial[3], trial[4])
                            && Arrays.stream(trial).map(Math::abs).sum() < 20;
                    best = sane && misfit(trial) < misfit(best) - 1e-9 ? trial : best;
                }
            }
            step = Arrays.equals(best, law) ? step / 2 : step;
            law = best;
        }
        return law;
    }

    /** A lens softens every way from its middle. What softens along one axis alone is the depth of a scene. */
    private static boolean isRoundish(double sideways, double upright) {
        return sideways <= 4 * upright && upright <= 4 * sideways;
    }

    private Softening softening(double[] law) {
        double[] rounded =
                Arrays.stream(law).map(term -> Math.round(100 * term) / 100.0).toArray();
        return new Softening(disk, rounded[0], rounded[1], rounded[2], rounded[3], rounded[4]);
    }

    /** The mean over the tiles, each read between its two nearest sizes. */
    private double misfit(double[] law) {
        Softening softening = new Softening(disk, law[0], law[1], law[2], law[3], law[4]);
        double sum = 0;
        for (int tile = 0; tile < misfits.length; tile++) {
            double place = Math.max(
                    0,
                    Math.log(softening.sigma(positions[tile][0], positions[tile][1]) / LEAST_SIGMA) / Math.log(FACTOR));
            int below = Math.min(SIZES - 2, (int) place);
            double beyond = Math.max(0, place - (SIZES - 1));
            sum += misfits[tile][below]
                    + (place - beyond - below) * (misfits[tile][below + 1] - misfits[tile][below])
                    + 0.01 * beyond;
        }
        return sum / misfits.length;
    }
}
