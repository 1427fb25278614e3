package acutance.blur;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.jspecify.annotations.Nullable;

/** The picture of a point. It sums to 1, is applied by true convolution, and is centred on index size / 2. */
public final class Kernel {
    /** The most pixels across, either way. */
    public static final int MAX_SIZE = 1001;

    private final int width;
    private final int height;
    private final double[] taps;

    /** From taps of any scale, row by row from the top left. */
    public Kernel(int width, int height, double[] taps) {
        checkSize(Math.max(width, height));
        if (width < 1 || height < 1 || taps.length != width * height) {
            throw new IllegalArgumentException("a PSF needs width x height values, and at least one");
        }
        double sum = 0;
        double magnitude = 0;
        for (double tap : taps) {
            sum += tap;
            magnitude += Math.abs(tap);
        }
        if (!Double.isFinite(magnitude)) {
            throw new IllegalArgumentException("the values of a PSF must be finite numbers");
        }
        if (!(sum > 1e-6 * magnitude)) {
            throw new IllegalArgumentException("the values of a PSF must add up to more than 0");
        }
        // Taps that already sum to 1 are kept to the bit, so that a kernel written out reads back equal.
        double scale = Math.abs(sum - 1) < 1e-12 ? 1 : sum;
        this.width = width;
        this.height = height;
        this.taps = new double[taps.length];
        for (int i = 0; i < taps.length; i++) {
            this.taps[i] = taps[i] / scale;
        }
    }

    static void checkSize(double across) {
        if (across > MAX_SIZE) {
            throw new IllegalArgumentException(
                    "the PSF is wider than the limit of " + MAX_SIZE + " pixels; use a smaller one");
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public double tap(int column, int row) {
        return taps[row * width + column];
    }

    /** The longer side of the least box that holds every tap that is not zero. */
    public int extent() {
        IntSummaryStatistics columns = new IntSummaryStatistics();
        IntSummaryStatistics rows = new IntSummaryStatistics();
        for (int i = 0; i < taps.length; i++) {
            if (taps[i] != 0) {
                columns.accept(i % width);
                rows.accept(i / width);
            }
        }
        return Math.max(columns.getMax() - columns.getMin(), rows.getMax() - rows.getMin()) + 1;
    }

    /** By 180°, about its centre. An even side grows by one tap, since the centre is not in its middle. */
    public Kernel turned() {
        int newWidth = width | 1;
        double[] turned = new double[newWidth * (height | 1)];
        for (int i = 0; i < taps.length; i++) {
            turned[turned.length - 1 - i / width * newWidth - i % width] = taps[i];
        }
        return new Kernel(newWidth, height | 1, turned);
    }

    /** Σ tap²: one over the number of pixels that a point is spread over. */
    public double squaredNorm() {
        double sum = 0;
        for (double tap : taps) {
            sum += tap * tap;
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Kernel kernel && width == kernel.width && Arrays.equals(taps, kernel.taps);
    }

    @Override
    public int hashCode() {
        return 31 * width + Arrays.hashCode(taps);
    }
}
