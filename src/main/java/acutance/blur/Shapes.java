package acutance.blur;

import java.util.function.DoubleUnaryOperator;

/** Draws the kernels that have a formula. Here x runs right and y runs up from the centre. */
public final class Shapes {
    /** A pixel's covered area is summed over this many vertical slices, each measured exactly. */
    private static final int SLICES = 32;

    /** Of the Bessel function J₁. */
    private static final double FIRST_ZERO = 3.8317;

    private static final double FOURTH_ZERO = 13.3237;

    private Shapes() {}

    static Kernel gaussian(double sigma, double sigmaAcross, double angle) {
        double cos = Math.cos(Math.toRadians(angle));
        double sin = Math.sin(Math.toRadians(angle));
        // The allowance keeps a whole 3σ from being rounded up by the error in the sine.
        int reachX = (int) Math.ceil(3 * Math.hypot(sigma * cos, sigmaAcross * sin) - 1e-9);
        int reachY = (int) Math.ceil(3 * Math.hypot(sigma * sin, sigmaAcross * cos) - 1e-9);
        int width = 2 * reachX + 1;
        double[] taps = new double[width * (2 * reachY + 1)];
        for (int i = 0; i < taps.length; i++) {
            int x = i % width - reachX;
            int y = reachY - i / width;
            double along = (x * cos + y * sin) / sigma;
            double across = (y * cos - x * sin) / sigmaAcross;
            double exponent = (along * along + across * across) / 2;
            // Taps below a billionth of the peak change nothing, and would be slow subnormal floats.
            taps[i] = exponent < 21 ? Math.exp(-exponent) : 0;
        }
        return new Kernel(width, 2 * reachY + 1, taps);
    }

    /** (1 + r² / α²)^−β, out to where it has fallen to 1/2000 of its peak or holds 99% of its light, whichever is nearer. */
    static Kernel moffat(double width, double beta) {
        double alpha = width / (2 * Math.sqrt(Math.pow(2, 1 / beta) - 1));
        double reach = alpha * Math.sqrt(Math.min(Math.pow(2000, 1 / beta), Math.pow(100, 1 / (beta - 1))) - 1);
        return radial(reach, r -> Math.pow(1 + r * r / (alpha * alpha), -beta));
    }

    /** (2·J₁(t) / t)², out to its fourth dark ring. */
    static Kernel airy(double radius) {
        return radial(radius * FOURTH_ZERO / FIRST_ZERO, r -> Math.pow(jinc(FIRST_ZERO * r / radius), 2));
    }

    /** A disk that grows so many times as bright towards its rim, as spherical aberration makes it, and fades there over about a σ. */
    static Kernel lens(double radius, double rim, double softness) {
        // A logistic edge has the standard deviation π / √3 times its width. The least width keeps the samples from
        // aliasing.
        double width = Math.max(0.05, 0.55 * softness);
        return radial(
                radius + 2.5 * softness,
                r -> (1 + (rim - 1) * Math.pow(Math.min(1, r / radius), 3))
                        / (1 + Math.exp(Math.min(20, (r - radius) / width))));
    }

    /** Each pixel is the mean of 3 x 3 samples. */
    private static Kernel radial(double reach, DoubleUnaryOperator profile) {
        Kernel.checkSize(2 * Math.ceil(reach) + 1);
        int half = (int) Math.ceil(reach);
        int width = 2 * half + 1;
        double[] taps = new double[width * width];
        for (int i = 0; i < taps.length; i++) {
            int x = i % width - half;
            int y = i / width - half;
            for (int k = 0; k < 9 && Math.hypot(x, y) <= reach + 0.5; k++) {
                int row = k / 3;
                taps[i] += profile.applyAsDouble(Math.hypot(x + (k % 3 - 1) / 3.0, y + (row - 1) / 3.0));
            }
        }
        return new Kernel(width, width, taps);
    }

    /** 2·J₁(t) / t to three places: the power series, and beyond 8 the asymptotic form. */
    public static double jinc(double t) {
        if (t > 8) {
            return 2 / t * Math.sqrt(2 / (Math.PI * t)) * Math.cos(t - 0.75 * Math.PI + 0.375 / t);
        }
        double sum = 0;
        double term = 1;
        for (int k = 1; k < 20; k++) {
            sum += term;
            term *= -t * t / (4.0 * k * (k + 1));
        }
        return sum;
    }

    static Kernel disk(double radius) {
        return covered(radius, radius, x -> Math.sqrt(Math.max(0, radius * radius - x * x)));
    }

    static Kernel streak(double length, double angle) {
        double turn = Math.toRadians(angle - 180 * Math.floor(angle / 180));
        // Never quite zero, so that the sides of an upright or level streak still have a slope.
        double sin = Math.max(Math.sin(turn), 1e-12);
        double cos = Math.copySign(Math.max(Math.abs(Math.cos(turn)), 1e-12), Math.cos(turn));
        return covered(
                (length * Math.abs(cos) + sin) / 2,
                (length * sin + Math.abs(cos)) / 2,
                x -> Math.min((length / 2 - x * cos) / sin, x * sin / cos + 0.5 / Math.abs(cos)));
    }

    /** A convex shape that a half turn leaves unchanged, so that its lower edge is −top(−x). */
    private static Kernel covered(double halfWidth, double halfHeight, DoubleUnaryOperator top) {
        int reachX = (int) Math.ceil(halfWidth - 0.5 - 1e-6);
        int reachY = (int) Math.ceil(halfHeight - 0.5 - 1e-6);
        int width = 2 * reachX + 1;
        double[] taps = new double[width * (2 * reachY + 1)];
        for (int column = 0; column < width; column++) {
            double left = Math.max(column - reachX - 0.5, -halfWidth);
            double slice = (Math.min(column - reachX + 0.5, halfWidth) - left) / SLICES;
            for (int i = 0; i < SLICES; i++) {
                double x = left + (i + 0.5) * slice;
                double upper = top.applyAsDouble(x);
                double lower = -top.applyAsDouble(-x);
                for (int y = Math.max(-reachY, (int) Math.round(lower)); y <= reachY && y - 0.5 < upper; y++) {
                    double height = Math.min(upper, y + 0.5) - Math.max(lower, y - 0.5);
                    taps[(reachY - y) * width + column] += Math.max(0, height) * slice;
                }
            }
        }
        return new Kernel(width, 2 * reachY + 1, taps);
    }
}
