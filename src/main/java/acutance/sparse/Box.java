package acutance.sparse;

import java.util.function.IntToDoubleFunction;

/** The bounds lower ≤ x ≤ upper. */
final class Box {
    private final double[] lower;
    private final double[] upper;

    Box(double[] lower, double[] upper) {
        for (int i = 0; i < lower.length; i++) {
            if (!(lower[i] <= upper[i] && lower[i] < Double.POSITIVE_INFINITY && upper[i] > Double.NEGATIVE_INFINITY)) {
                throw new IllegalArgumentException("no number lies between the lower bound " + lower[i]
                        + " and the upper bound " + upper[i] + " of unknown " + (i + 1));
            }
        }
        this.lower = lower.clone();
        this.upper = upper.clone();
    }

    static Box nonnegative(int size) {
        return new Box(new double[size], Vectors.filled(size, Double.POSITIVE_INFINITY));
    }

    double clamp(int i, double value) {
        return value < lower[i] ? lower[i] : value > upper[i] ? upper[i] : value;
    }

    /** The length of the gradient at x, without the parts that a bound holds back. */
    double projectedLength(double[] x, IntToDoubleFunction gradient) {
        return Vectors.length(x.length, i -> {
            double slope = gradient.applyAsDouble(i);
            return (slope > 0 && x[i] <= lower[i]) || (slope < 0 && x[i] >= upper[i]) ? 0 : slope;
        });
    }
}
