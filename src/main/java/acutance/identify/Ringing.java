package acutance.identify;

import acutance.blur.LowRankFilter;
import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.numeric.Simd;
import acutance.numeric.Taps;
import acutance.parallel.Workers;
import java.util.Arrays;

/**
 * Measures ripples. An edge followed by its own opposite, always at the same distance, makes a dip in the gradient's
 * autocorrelation. That is summed directly: the sweeps have had the sum compiled, and a transform would first have to be.
 */
final class Ringing {
    /** The longest distance that is looked at. */
    private static final int REACH = 40;

    private static final int LAGS = Simd.roundedUp(2 * REACH + 1);

    /** A gradient counts for at most so many times the usual one, so that one lamp cannot decide. */
    private static final float MOST_GRADIENT = 3;

    /** After this smoothing, every other row says as much as all. */
    private static final LowRankFilter SMOOTHING =
            LowRankFilter.of(new Psf.Gaussian(1).kernel(), 1, 1e-6).orElseThrow();

    private final int width;
    private final int height;

    /** Across and down. Each row has {@link #REACH} zeros before it, and enough after it for all the lags. */
    private final float[][] gradients;

    private final int stride;

    private Ringing(Picture smooth) {
        width = smooth.width();
        height = smooth.height();
        stride = width + LAGS;
        gradients = new float[][] {gradient(smooth.plane(0), 1), gradient(smooth.plane(0), width)};
    }

    /** The deepest dip, as a share of the peak: under 0.1 in most scenes, and more in a fence or in print. */
    static double of(Picture grey, Workers workers) {
        Ringing ringing = new Ringing(SMOOTHING.apply(grey, workers));
        float[][] correlation = new float[REACH + 1][];
        workers.forEach(correlation.length, down -> correlation[down] = ringing.correlation(down));
        float least = 0;
        for (float[] row : correlation) {
            for (int lag = 0; lag <= 2 * REACH; lag++) {
                least = Math.min(least, row[lag]);
            }
        }
        return -least / (correlation[0][REACH] + 1e-6);
    }

    /** With the rows so far down, from {@link #REACH} to the left onwards. */
    private float[] correlation(int down) {
        int[] offsets = new int[width];
        Arrays.setAll(offsets, x -> x);
        float[] row = new float[width];
        Taps taps = new Taps(offsets, row);
        float[] part = new float[LAGS];
        float[] total = new float[LAGS];
        for (float[] gradient : gradients) {
            for (int y = 1; y + down < height; y += 2) {
                System.arraycopy(gradient, y * stride + REACH, row, 0, width);
                Simd.best().sum(part, 0, gradient, (y + down) * stride, taps, LAGS);
                add(total, part);
            }
        }
        return total;
    }

    private static void add(float[] total, float[] part) {
        for (int i = 0; i < total.length; i++) {
            total[i] += part[i];
        }
    }

    private float[] gradient(float[] values, int step) {
        float[] plane = new float[stride * height];
        double squares = 0;
        for (int y = 1; y < height - 1; y++) {
            squares += differences(values, y, step, plane);
        }
        float most = MOST_GRADIENT * (float) Math.sqrt(squares / values.length);
        for (int y = 1; y < height - 1; y++) {
            limit(plane, y * stride + REACH, most);
        }
        return plane;
    }

    /** Returns the sum of their squares. */
    private double differences(float[] values, int y, int step, float[] into) {
        double squares = 0;
        for (int x = 1; x < width - 1; x++) {
            float change = values[y * width + x + step] - values[y * width + x - step];
            into[y * stride + REACH + x] = change;
            squares += change * change;
        }
        return squares;
    }

    private void limit(float[] plane, int from, float most) {
        for (int i = from; i < from + width; i++) {
            plane[i] = plane[i] > most ? most : plane[i] < -most ? -most : plane[i];
        }
    }
}
