package acutance.counts;

import acutance.blur.Kernel;
import acutance.image.Picture;
import acutance.image.Region;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Makes a PSF of some stars: each is freed of its sky, centred to a fraction of a pixel, and brought to the same light. */
final class StarStack {
    /** The PSF reaches so many times a star's width. The sky is read in a ring of the next width outside that. */
    private static final double REACH = 3.5;

    private static final int RING = 3;

    /** At each tap, this share of the weight is dropped at either end, and with it any neighbour. */
    private static final double TRIMMED = 0.2;

    /** The cosine between the kernels of two channels, if both are stars and not noise. */
    private static final double LEAST_LIKENESS = 0.7;

    private StarStack() {}

    static int reach(Stars.Point star) {
        return (int) Math.round(REACH * star.width());
    }

    static boolean fits(Stars.Point star, Picture grey) {
        double room = Math.min(
                Math.min(star.x(), grey.width() - 1 - star.x()), Math.min(star.y(), grey.height() - 1 - star.y()));
        return room >= reach(star);
    }

    /**
     * The kernel in each channel. All are centred where the stars lie in the first picture, so each has its channel's own shift too.
     *
     * @param grey the channel in which the stars were found, which stands in for any that hardly shows them
     * @param stars brightest first
     */
    static List<Kernel> of(Picture grey, Picture colours, List<Stars.Point> stars) {
        int side = 2 * reach(stars.get(0)) + 1;
        double[] leading = taps(grey, stars);
        return IntStream.range(0, colours.channels())
                .mapToObj(c -> taps(colours.withPlanes(colours.plane(c)), stars))
                .map(own -> dot(own, leading) > LEAST_LIKENESS * Math.sqrt(dot(own, own) * dot(leading, leading))
                        ? own
                        : leading)
                .map(taps -> new Kernel(side, side, taps))
                .toList();
    }

    private static double dot(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(i -> first[i] * second[i])
                .sum();
    }

    private static double[] taps(Picture grey, List<Stars.Point> stars) {
        int reach = reach(stars.get(0));
        int side = 2 * reach + 1;
        List<double[]> stamps =
                stars.stream().map(star -> stamp(grey, star, reach)).toList();
        double[] weights = stars.stream().mapToDouble(Stars.Point::height).toArray();
        double[] taps = new double[side * side];
        Arrays.setAll(
                taps,
                tap -> trimmedMean(
                        stamps.stream().mapToDouble(stamp -> stamp[tap]).toArray(), weights));
        double[] calm = new double[taps.length];
        for (int at = 0; at < calm.length; at++) {
            int y = at / side - reach;
            double distance = Math.hypot(at % side - reach, y);
            // The wings are smooth, and faint beside the noise.
            int smoothing = distance > reach / 2.0 ? 1 : 0;
            Region around = new Region(at % side, at / side, 1, 1).grown(smoothing, new Region(0, 0, side, side));
            double sum = 0;
            for (int k = 0; k < around.width() * around.height(); k++) {
                sum += taps[(around.y() + k / around.width()) * side + around.x() + k % around.width()];
            }
            calm[at] = distance > reach ? 0 : Math.max(0, sum / (around.width() * around.height()));
        }
        return calm;
    }

    private static double[] stamp(Picture grey, Stars.Point star, int reach) {
        DoubleStream.Builder ring = DoubleStream.builder();
        for (int y = -reach - RING; y <= reach + RING; y++) {
            for (int x = -reach - RING; x <= reach + RING; x++) {
                if (Math.hypot(x, y) > reach && Math.hypot(x, y) <= reach + RING) {
                    ring.add(pixel(grey, (int) star.x() + x, (int) star.y() + y));
                }
            }
        }
        double[] sorted = ring.build().sorted().toArray();
        int side = 2 * reach + 1;
        double[] stamp = new double[side * side];
        double core = 0;
        for (int at = 0; at < stamp.length; at++) {
            int x = at % side - reach;
            int y = at / side - reach;
            stamp[at] = between(grey, star.x() + x, star.y() + y) - sorted[sorted.length / 2];
            core += Math.hypot(x, y) <= reach / 3.0 ? stamp[at] : 0;
        }
        double light = Math.max(core, 1e-12);
        return Arrays.stream(stamp).map(value -> value / light).toArray();
    }

    private static float pixel(Picture grey, int x, int y) {
        return grey.plane(0)[
                Math.max(0, Math.min(grey.height() - 1, y)) * grey.width()
                        + Math.max(0, Math.min(grey.width() - 1, x))];
    }

    /** By Lanczos's window of 3, which widens even a narrow star very little. */
    private static double between(Picture grey, double x, double y) {
        double sum = 0;
        double total = 0;
        for (int j = (int) Math.floor(y) - 2; j <= y + 3; j++) {
            double down = lanczos(j - y);
            for (int i = (int) Math.floor(x) - 2; i <= x + 3; i++) {
                double weight = down * lanczos(i - x);
                sum += weight * pixel(grey, i, j);
                total += weight;
            }
        }
        return sum / total;
    }

    private static double lanczos(double distance) {
        double t = Math.PI * distance;
        return t == 0 ? 1 : 3 * Math.sin(t) * Math.sin(t / 3) / (t * t);
    }

    private static double trimmedMean(double[] values, double[] weights) {
        double total = Arrays.stream(weights).sum();
        double below = 0;
        double sum = 0;
        for (int star : IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .toList()) {
            sum += values[star]
                    * Math.max(
                            0,
                            Math.min(below + weights[star], (1 - TRIMMED) * total) - Math.max(below, TRIMMED * total));
            below += weights[star];
        }
        return sum / ((1 - 2 * TRIMMED) * total);
    }
}
