package acutance.counts;

import acutance.image.Picture;
import acutance.sweep.Photons;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds noise that grows with the signal. A blurred picture has next to nothing in its finest checkerboard, so that shows the
 * noise alone (Immerkær, "Fast noise variance estimation", 1996), and it is gathered by the brightness around it.
 */
public final class Noise {
    private static final int SAMPLES = 60_000;
    private static final int BINS = 10;

    /** Counted light has this many times the variance in its brightest tenth that it has in its darkest three. */
    private static final double LEAST_GROWTH = 4;

    /** The most by which a bin's variance may miss the line, as a factor. */
    private static final double MOST_MISS = 1.35;

    /** The least variance is that of this share of the mean light. */
    private static final double DARKEST = 0.1;

    private final Picture grey;

    /**
     * One place.
     *
     * @param around the brightness, from pixels that the checkerboard leaves out, so that the noise does not choose its own bin
     * @param light the brightness of those that it takes
     * @param fine the square of the checkerboard
     * @param coarse the same of a saddle two pixels out, which also sees noise that neighbours share
     */
    private record Sample(double around, double light, double fine, double coarse) {}

    /** Darkest first. */
    private final List<Sample> samples = new ArrayList<>();

    public Noise(Picture grey) {
        this.grey = grey;
        float[] plane = grey.plane(0);
        int width = grey.width();
        List<Sample> found = new ArrayList<>();
        int step = Math.max(2, (int) Math.sqrt((double) plane.length / SAMPLES));
        for (int y = 2; y + 2 < grey.height(); y += step) {
            for (int x = 2, at = y * width + 2; x + 2 < width; x += step, at += step) {
                double checker = bend(plane, at - width) - 2 * bend(plane, at) + bend(plane, at + width);

                double around = 0;
                for (int k = -1; k <= 1; k++) {
                    around += plane[at - 2 * width + k]
                            + plane[at + 2 * width + k]
                            + plane[at + k * width - 2]
                            + plane[at + k * width + 2];
                }
                double saddle = (double) plane[at - 2] + plane[at + 2] - plane[at - 2 * width] - plane[at + 2 * width];
                found.add(new Sample(
                        around / 12,
                        (plane[at - 1] + plane[at] + plane[at + 1]) / 3.0,
                        checker * checker / 36,
                        saddle * saddle / 4));
            }
        }
        // Every picture passes here before Java has compiled much, and numbers then sort far quicker than objects.
        long[] keys = new long[found.size()];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = Math.round(found.get(i).around * Integer.MAX_VALUE / 2) << 32 | i;
        }
        Arrays.sort(keys);
        for (long key : keys) {
            samples.add(found.get((int) key));
        }
    }

    private static double bend(float[] plane, int at) {
        return plane[at - 1] - 2.0 * plane[at] + plane[at + 1];
    }

    /** The brightness below which a share of the picture lies. */
    double level(double share) {
        return samples.isEmpty() ? 0 : samples.get((int) (share * (samples.size() - 1))).around;
    }

    /** The standard deviation in the darker half, where stars and hot pixels are passed over. */
    double ofSky() {
        double[] squares = samples.subList(0, samples.size() / 2).stream()
                .mapToDouble(Sample::coarse)
                .sorted()
                .toArray();
        // The lower 95% of a normal variable's squares have 0.759 of the mean of all.
        return Math.sqrt(
                Arrays.stream(squares, 0, squares.length * 19 / 20).average().orElse(0) / 0.759);
    }

    /** The value at which the sensor was full: the greatest, if a star has a flat top there, and otherwise white. */
    double full() {
        float[] plane = grey.plane(0);
        float most = 0;
        int count = 0;
        for (float value : plane) {
            count = value > most ? 1 : value == most ? count + 1 : count;
            most = Math.max(most, value);
        }
        return count >= 5 && most - level(0.5) > 50 * ofSky() ? most : Math.max(1, 1.1 * most);
    }

    /** A star field's, from its sky alone. A pedestal, or a sky that was taken off, can mislead that, so the gain has limits. */
    Photons ofStarField(double noise) {
        double sky = level(0.25);
        double gain = Math.max(noise / 100, Math.min(noise / 3, noise * noise / Math.max(sky, 1e-9)));
        return new Photons(noise * noise - gain * sky, gain, noise * noise, noise, full(), true);
    }

    /** Present if the variance grows along a straight line. */
    public Optional<Photons> ofCounts() {
        int size = samples.size() / BINS;
        if (size < 200) {
            return Optional.empty();
        }
        double[] light = new double[BINS];
        double[] variance = new double[BINS];
        for (int at = 0; at < BINS * size; at++) {
            light[at / size] += samples.get(at).light / size;
            variance[at / size] += samples.get(at).fine / size;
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
                ? Optional.of(
                        new Photons(dark, gain, Math.max(variance[0], DARKEST * mean), Math.sqrt(mean), full(), false))
                : Optional.empty();
    }
}
