package acutance.blur;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Cheaper kernels that stand for one. */
public final class Reduction {
    private Reduction() {}

    /** The standard deviation of the taps' positions, as the root mean square of the two axes'. */
    public static double sigma(Kernel kernel) {
        double meanX = 0;
        double meanY = 0;
        double squares = 0;
        for (int y = 0; y < kernel.height(); y++) {
            for (int x = 0; x < kernel.width(); x++) {
                meanX += kernel.tap(x, y) * x;
                meanY += kernel.tap(x, y) * y;
                squares += kernel.tap(x, y) * (x * x + y * y);
            }
        }
        return Math.sqrt(Math.max(0, squares - meanX * meanX - meanY * meanY) / 2);
    }

    /** The full width at half the peak: the diameter of a disk as large as the taps above that. */
    public static double halfWidth(Kernel kernel) {
        double[] taps = IntStream.range(0, kernel.width() * kernel.height())
                .mapToDouble(i -> kernel.tap(i % kernel.width(), i / kernel.width()))
                .toArray();
        double peak = Arrays.stream(taps).max().orElseThrow();
        return 2
                * Math.sqrt(Arrays.stream(taps)
                                .map(tap -> Math.max(0, Math.min(1, 0.5 + 2 * (tap / peak - 0.5))))
                                .sum()
                        / Math.PI);
    }

    /** The line spread function: the sums of the taps at each value of across·x + down·y, where each factor is −1, 0 or 1. */
    public static double[] projection(Kernel kernel, int across, int down) {
        int lastX = kernel.width() - 1;
        int lastY = kernel.height() - 1;
        double[] sums = new double[Math.abs(across) * lastX + Math.abs(down) * lastY + 1];
        int first = (across < 0 ? lastX : 0) + (down < 0 ? lastY : 0);
        for (int y = 0; y <= lastY; y++) {
            for (int x = 0; x <= lastX; x++) {
                sums[first + across * x + down * y] += kernel.tap(x, y);
            }
        }
        return sums;
    }

    /** The sum of the squared differences between neighbouring taps, across and down. */
    public static double squaredGradient(Kernel kernel) {
        // Each tap is in four differences, and each pair of neighbours in one.
        double sum = 4 * kernel.squaredNorm();
        for (int y = 0; y < kernel.height(); y++) {
            for (int x = 0; x < kernel.width(); x++) {
                sum -= 2 * kernel.tap(x, y) * ((x > 0 ? kernel.tap(x - 1, y) : 0) + (y > 0 ? kernel.tap(x, y - 1) : 0));
            }
        }
        return sum;
    }

    /** The same blur in a picture so many times smaller. Each tap is shared linearly among the four nearest new ones. */
    public static Kernel shrunk(Kernel kernel, int factor) {
        int width = 2 * ((kernel.width() / 2 + factor - 1) / factor) + 1;
        int height = 2 * ((kernel.height() / 2 + factor - 1) / factor) + 1;
        double[] taps = new double[width * height];
        for (int y = 0; y < kernel.height(); y++) {
            double down = (height - 1) / 2.0 + (double) (y - kernel.height() / 2) / factor;
            for (int x = 0; x < kernel.width(); x++) {
                double across = (width - 1) / 2.0 + (double) (x - kernel.width() / 2) / factor;
                for (int j = (int) down; j < down + 1; j++) {
                    for (int i = (int) across; i < across + 1; i++) {
                        taps[j * width + i] += kernel.tap(x, y) * (1 - Math.abs(i - across)) * (1 - Math.abs(j - down));
                    }
                }
            }
        }
        return new Kernel(width, height, taps);
    }

    /** Without the faintest taps, which together weigh at most {@code share}, and without the empty rim that they leave. */
    public static Kernel pruned(Kernel kernel, double share) {
        double[] sizes = new double[kernel.width() * kernel.height()];
        Arrays.setAll(sizes, i -> Math.abs(kernel.tap(i % kernel.width(), i / kernel.width())));
        double[] sorted = sizes.clone();
        Arrays.sort(sorted);
        int first = 0;
        for (double dropped = sorted[0]; dropped <= share; dropped += sorted[first]) {
            first++;
        }
        // A little under, so that taps which differ only by rounding share one fate.
        double least = sorted[first] * (1 - 1e-9);
        int reachX = 0;
        int reachY = 0;
        for (int i = 0; i < sizes.length; i++) {
            if (sizes[i] >= least) {
                reachX = Math.max(reachX, Math.abs(i % kernel.width() - kernel.width() / 2));
                reachY = Math.max(reachY, Math.abs(i / kernel.width() - kernel.height() / 2));
            }
        }
        int width = 2 * reachX + 1;
        double[] taps = new double[width * (2 * reachY + 1)];
        for (int i = 0; i < sizes.length; i++) {
            int x = i % kernel.width();
            int y = i / kernel.width();
            if (sizes[i] >= least) {
                taps[(y - kernel.height() / 2 + reachY) * width + x - kernel.width() / 2 + reachX] = kernel.tap(x, y);
            }
        }
        return new Kernel(width, 2 * reachY + 1, taps);
    }

    /** Without the outer rows and columns that together weigh at most {@code share}. A separable kernel stays so. Its sides must be odd. */
    public static Kernel trimmed(Kernel kernel, double share) {
        double[] columns = new double[kernel.width() / 2 + 1];
        double[] rows = new double[kernel.height() / 2 + 1];
        for (int y = 0; y < kernel.height(); y++) {
            for (int x = 0; x < kernel.width(); x++) {
                columns[Math.abs(x - kernel.width() / 2)] += Math.abs(kernel.tap(x, y));
                rows[Math.abs(y - kernel.height() / 2)] += Math.abs(kernel.tap(x, y));
            }
        }
        int width = 2 * reach(columns, share / 2) + 1;
        int height = 2 * reach(rows, share / 2) + 1;
        double[] taps = new double[width * height];
        Arrays.setAll(
                taps,
                i -> kernel.tap(
                        i % width - width / 2 + kernel.width() / 2, i / width - height / 2 + kernel.height() / 2));
        return new Kernel(width, height, taps);
    }

    private static int reach(double[] weights, double share) {
        int reach = weights.length - 1;
        for (double dropped = weights[reach]; dropped <= share; dropped += weights[reach]) {
            reach--;
        }
        return reach;
    }
}
