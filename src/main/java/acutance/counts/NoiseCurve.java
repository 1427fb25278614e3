package acutance.counts;

import acutance.image.Picture;
import acutance.model.NoiseModel;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds noise that grows with the signal. A blurred picture has next to nothing in its finest checkerboard, so that shows the
 * noise alone (Immerkær, "Fast noise variance estimation", 1996), and it is gathered by the brightness around it.
 */
public final class NoiseCurve {
    private static final int SAMPLES = 30_000;
    private static final int BINS = 10;

    /** Counted light has this many times the variance in its brightest tenth that it has in its darkest three. */
    private static final double LEAST_GROWTH = 4;

    /** The most by which a bin's variance may miss the line, as a factor. */
    private static final double MOST_MISS = 1.35;

    /** The least variance is that of this share of the mean light. */
    private static final double DARKEST = 0.1;

    /** The shares of the samples, darkest first, at which the bins of {@link #line} end. A specimen may fill a few hundredths. */
    private static final double[] BIN_ENDS = {0.25, 0.5, 0.75, 0.9, 0.97, 1};

    private final float[] plane;
    private final int width;

    /** Where the samples lie, darkest first. */
    private final int[] samples;

    public NoiseCurve(Picture grey) {
        plane = grey.plane(0);
        width = grey.width();
        int step = Math.max(2, (int) Math.sqrt((double) plane.length / SAMPLES));
        long[] keys = new long[(width / step + 1) * (grey.height() / step + 1)];
        int count = 0;
        for (int y = 2; y + 2 < grey.height(); y += step) {
            for (int x = 2; x + 2 < width; x += step) {
                if (isClear(grey.alpha(), y * width + x)) {
                    keys[count++] = Math.round(around(y * width + x) * Integer.MAX_VALUE / 2) << 32 | (y * width + x);
                }
            }
        }
        Arrays.sort(keys, 0, count);
        samples = new int[count];
        Arrays.setAll(samples, i -> (int) keys[i]);
    }

    /** Whether a sample reads no transparent pixel. What was filled in there has no noise. */
    private boolean isClear(float @Nullable [] alpha, int at) {
        return alpha == null || IntStream.range(0, 25).allMatch(k -> alpha[at + (k / 5 - 2) * width + k % 5 - 2] > 0);
    }

    /** The brightness, from pixels that the checkerboard leaves out, so that the noise does not choose its own bin. */
    private double around(int at) {
        double sum = 0;
        for (int k = -1; k <= 1; k++) {
            sum += plane[at - 2 * width + k]
                    + plane[at + 2 * width + k]
                    + plane[at + k * width - 2]
                    + plane[at + k * width + 2];
        }
        return sum / 12;
    }

    /** The brightness of the pixels that the checkerboard takes. */
    private double light(int at) {
        return (plane[at - 1] + plane[at] + plane[at + 1]) / 3.0;
    }

    /** The square of the checkerboard. */
    private double fine(int at) {
        double checker = bend(at - width) - 2 * bend(at) + bend(at + width);
        return checker * checker / 36;
    }

    /** The same of a saddle two pixels out, which also sees noise that neighbours share. */
    private double coarse(int at) {
        double saddle = (double) plane[at - 2] + plane[at + 2] - plane[at - 2 * width] - plane[at + 2 * width];
        return saddle * saddle / 4;
    }

    private double bend(int at) {
        return plane[at - 1] - 2.0 * plane[at] + plane[at + 1];
    }

    /** The brightness below which a share of the picture lies. */
    public double level(double share) {
        return samples.length == 0 ? 0 : around(samples[(int) (share * (samples.length - 1))]);
    }

    /**
     * The standard deviation in the darker half, where stars and hot pixels are passed over. It is at least that of rounding: with under one
     * photon a pixel, most of that half is exactly 0.
     */
    double ofSky() {
        double[] squares = Arrays.stream(samples, 0, samples.length / 2)
                .mapToDouble(this::coarse)
                .sorted()
                .toArray();
        // The lower 95% of a normal variable's squares have 0.759 of the mean of all.
        double variance =
                Arrays.stream(squares, 0, squares.length * 19 / 20).average().orElse(0) / 0.759;
        return Math.max(Math.sqrt(variance), quantum() / Math.sqrt(12));
    }

    /** The least step between neighbours; 0 if all are alike. */
    private double quantum() {
        float least = Float.POSITIVE_INFINITY;
        for (int at = 1; at < plane.length; at++) {
            float step = Math.abs(plane[at] - plane[at - 1]);
            least = step > 0 && step < least ? step : least;
        }
        return Float.isFinite(least) ? least : 0;
    }

    /** The value at which the sensor was full: the greatest, if a star has a flat top there, and otherwise white. */
    public double full() {
        float most = 0;
        int count = 0;
        for (float value : plane) {
            count = value > most ? 1 : value == most ? count + 1 : count;
            most = Math.max(most, value);
        }
        return count >= 5 && most - level(0.5) > 50 * ofSky() ? most : Math.max(1, 1.1 * most);
    }

    /** A star field's, from its sky alone. A pedestal, or a sky that was taken off, can mislead that, so the gain has limits. */
    NoiseModel.Poisson ofStarField(double noise) {
        double sky = level(0.25);
        double gain = Math.max(noise / 100, Math.min(noise / 3, noise * noise / Math.max(sky, 1e-9)));
        return new NoiseModel.Poisson(noise * noise - gain * sky, gain, noise * noise, noise, full(), true);
    }

    /** Present if the variance grows along a straight line. */
    public Optional<NoiseModel.Poisson> ofCounts() {
        int size = samples.length / BINS;
        if (size < 200) {
            return Optional.empty();
        }
        double[] light = new double[BINS];
        double[] variance = new double[BINS];
        for (int at = 0; at < BINS * size; at++) {
            light[at / size] += light(samples[at]) / size;
            variance[at / size] += fine(samples[at]) / size;
        }
        double low = Arrays.stream(light, 0, 3).average().orElseThrow();
        double lowVariance = Arrays.stream(variance, 0, 3).average().orElseThrow();
        double gain = (variance[BINS - 1] + variance[BINS - 2] - 2 * lowVariance)
                / (light[BINS - 1] + light[BINS - 2] - 2 * low);
        double dark = lowVariance - gain * low;
        double mean = Arrays.stream(variance).average().orElseThrow();
        boolean straight = IntStream.range(0, BINS)
                .allMatch(bin ->
                        Math.abs(Math.log((variance[bin] + 0.05 * mean) / (dark + gain * light[bin] + 0.05 * mean)))
                                < Math.log(MOST_MISS));
        return straight && gain > 0 && variance[BINS - 1] > LEAST_GROWTH * lowVariance
                ? Optional.of(new NoiseModel.Poisson(
                        dark, gain, Math.max(variance[0], DARKEST * mean), Math.sqrt(mean), full(), false))
                : Optional.empty();
    }

    /**
     * The line for data that are known to be counts. It runs from the darkest bin to one other. Sharp detail only ever adds to a bin's
     * variance, so that is the bin which sets the lowest limit on the gain, at two standard errors.
     */
    public NoiseModel.Poisson line() {
        double darkLight = 0;
        double darkVariance = 0;
        double darkError = 0;
        double gain = 0;
        double limit = Double.POSITIVE_INFINITY;
        for (int bin = 0, from = 0; bin < BIN_ENDS.length; bin++) {
            int to = (int) (BIN_ENDS[bin] * samples.length);
            double light = Arrays.stream(samples, from, to)
                    .mapToDouble(this::light)
                    .average()
                    .orElse(0);
            double variance = Arrays.stream(samples, from, to)
                    .mapToDouble(this::fine)
                    .average()
                    .orElse(0);
            double error = variance * Math.sqrt(2.0 / Math.max(1, to - from));
            double own = (variance - darkVariance + 2 * Math.hypot(error, darkError)) / (light - darkLight);
            if (bin == 0) {
                darkLight = light;
                darkVariance = variance;
                darkError = error;
            } else if (light > darkLight && own > 0 && own < limit) {
                limit = own;
                gain = Math.max(0, (variance - darkVariance) / (light - darkLight));
            }
            from = to;
        }
        return new NoiseModel.Poisson(
                darkVariance - gain * darkLight, gain, darkVariance, Math.sqrt(darkVariance), 1, false);
    }
}
