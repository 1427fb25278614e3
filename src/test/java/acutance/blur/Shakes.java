package acutance.blur;

import java.util.Arrays;

/** Curved shakes for tests and benchmarks. */
public final class Shakes {
    private Shakes() {}

    /** A hook about so many pixels across, drawn by a hand that slows down, and centred on its mass. */
    public static Psf hook(int size) {
        int steps = 20 * size;
        double[] xs = new double[steps];
        double[] ys = new double[steps];
        for (int i = 0; i < steps; i++) {
            double along = Math.pow((i + 0.5) / steps, 0.8);
            xs[i] = size * (along - 0.35 * Math.pow(along, 6)) / 0.72;
            ys[i] = size * 0.55 * Math.sin(3.6 * along * along);
        }
        double middleX = Arrays.stream(xs).average().orElseThrow();
        double middleY = Arrays.stream(ys).average().orElseThrow();
        int reach = size * 3 / 4 + 2;
        int side = 2 * reach + 1;
        double[] taps = new double[side * side];
        for (int i = 0; i < steps; i++) {
            double x = xs[i] - middleX + reach;
            double y = ys[i] - middleY + reach;
            for (int corner = 0; corner < 4; corner++) {
                int column = (int) x + corner % 2;
                int row = (int) y + corner / 2;
                taps[row * side + column] += (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
            }
        }
        return new Psf.Measured(new Kernel(side, side, taps), "hook");
    }

    /** The cosine between two kernels, at the whole-pixel shift that makes it greatest: 1 for the same shape. */
    public static double likeness(Kernel one, Kernel other) {
        double[] sums = new double[(one.width() + other.width()) * (one.height() + other.height())];
        for (int i = 0; i < one.width() * one.height(); i++) {
            double tap = one.tap(i % one.width(), i / one.width());
            for (int j = 0; tap != 0 && j < other.width() * other.height(); j++) {
                int x = i % one.width() - j % other.width() + other.width();
                int y = i / one.width() - j / other.width() + other.height();
                sums[y * (one.width() + other.width()) + x] += tap * other.tap(j % other.width(), j / other.width());
            }
        }
        return Arrays.stream(sums).max().orElseThrow() / Math.sqrt(one.squaredNorm() * other.squaredNorm());
    }
}
