package acutance.estimate;

/**
 * A spectrum as P(f) = |H(f)|²·S(f) + N(f), for a given blur H.
 *
 * <p>The sharp scene S is a power law, whose height varies with direction, times a Gaussian fall-off that stands for any
 * softness besides H. Its logarithm is linear in the parameters.
 *
 * <p>The noise N is white, and may have a hump besides: a plateau that ends at some corner frequency. Demosaicing, a
 * camera's own denoising and JPEG all leave that shape, and hide the real level from the highest frequencies.
 */
final class SpectrumModel {
    static final int HEIGHT = 0;
    static final int SLOPE = 1;
    static final int VARIANCE = 2;
    static final int STRETCH = 3;
    static final int SKEW = 4;
    static final int SCENE_TERMS = 11;
    static final int FLOOR = 11;
    static final int HUMP = 12;
    static final int CORNER = 13;
    static final int ROLL_OFF = 14;
    static final int DIAMOND = 15;
    static final int AXES = 16;
    static final int PARAMETERS = 17;

    /** Scene terms that the noise uses too: cos 4θ, and the nearness to each axis. */
    private static final int FOURFOLD = 7;

    private static final int UPRIGHT_AXIS = 9;
    private static final int LEVEL_AXIS = 10;

    /** The power of f with which photographs typically fall off. {@link #SLOPE} is the excess over it. */
    static final double USUAL_SLOPE = 2.5;

    /** In cycles a pixel. {@link #CORNER} is the log of the ratio to it. */
    private static final double USUAL_CORNER = 0.2;

    private static final double LOG_USUAL_CORNER = Math.log(USUAL_CORNER / Bins.REFERENCE);

    /** The power of f with which a hump falls beyond its corner. {@link #ROLL_OFF} is the excess over it. */
    private static final double USUAL_ROLL_OFF = 5;

    private final double[] parameters;
    private final double floor;
    private final boolean humped;

    /** A {@link #HUMP} of minus infinity is none. */
    SpectrumModel(double[] parameters) {
        this.parameters = parameters;
        floor = Math.exp(parameters[FLOOR]);
        humped = Double.isFinite(parameters[HUMP]);
    }

    /** A first guess: the scene from the lowest frequencies, the floor from the highest, a hump from those between. */
    static SpectrumModel guess(Bins bins, double[] gains, boolean humped, double variance) {
        double[] sums = new double[3];
        double[] weights = new double[3];
        for (int i = 0; i < bins.count; i++) {
            double squared = bins.frequency[i] * bins.frequency[i];
            double quiet = 1 / (gains[i] + 1e-3);
            double softness = variance * bins.terms[i][VARIANCE];
            double low = gains[i] * Math.exp(softness) / (squared * squared);
            double middle = bins.frequency[i] > 0.5 * USUAL_CORNER && bins.frequency[i] < USUAL_CORNER ? quiet : 0;
            double high = squared * squared * quiet;
            sums[0] += low
                    * (bins.logPower[i] - Math.log(gains[i] + 1e-12) - softness - USUAL_SLOPE * bins.terms[i][SLOPE]);
            sums[1] += middle * bins.logPower[i];
            sums[2] += high * bins.logPower[i];
            weights[0] += low;
            weights[1] += middle;
            weights[2] += high;
        }
        double[] parameters = new double[PARAMETERS];
        parameters[HEIGHT] = sums[0] / weights[0];
        parameters[VARIANCE] = variance;
        parameters[HUMP] = humped && weights[1] > 0 ? sums[1] / weights[1] : Double.NEGATIVE_INFINITY;
        parameters[FLOOR] = sums[2] / weights[2];
        return new SpectrumModel(parameters);
    }

    /** What each parameter multiplies in log S at a frequency. Rings have no direction. */
    static double[] terms(int u, int v, int size, boolean directed) {
        double squared = u * u + v * v;
        double[] terms = new double[SCENE_TERMS];
        terms[HEIGHT] = 1;
        terms[SLOPE] = -Math.log(Math.sqrt(squared) / size / Bins.REFERENCE);
        terms[VARIANCE] = -4 * Math.PI * Math.PI * squared / size / size;
        if (directed) {
            double cos = (u * u - v * v) / squared;
            double sin = -2 * u * v / squared;
            terms[STRETCH] = terms[VARIANCE] * cos;
            terms[SKEW] = terms[VARIANCE] * sin;
            terms[5] = cos;
            terms[6] = sin;
            terms[FOURFOLD] = cos * cos - sin * sin;
            terms[8] = 2 * cos * sin;
            // Level and upright lines put extra power on the axes.
            terms[UPRIGHT_AXIS] = 1 / (1 + 400.0 * u * u / (squared + 400));
            terms[LEVEL_AXIS] = 1 / (1 + 400.0 * v * v / (squared + 400));
        }
        return terms;
    }

    double parameter(int index) {
        return parameters[index];
    }

    SpectrumModel moved(double[] step, double length) {
        double[] moved = parameters.clone();
        for (int k = 0; k < PARAMETERS; k++) {
            moved[k] += length * step[k];
        }
        return new SpectrumModel(moved);
    }

    /** S, at the frequency whose terms these are. */
    double scene(double[] terms) {
        double sum = USUAL_SLOPE * terms[SLOPE];
        for (int k = 0; k < SCENE_TERMS; k++) {
            sum += parameters[k] * terms[k];
        }
        return Math.exp(Math.min(50, sum));
    }

    /** N, as a geometric mean: a little below the variance. */
    double noise(double[] terms) {
        return power(0, terms, new double[PARAMETERS]);
    }

    /** Returns P, and fills in the derivatives of log P by each parameter. */
    double power(double gain, double[] terms, double[] slopes) {
        double signal = gain * scene(terms);
        // JPEG keeps more along the axes than on the diagonals, and the edges of its blocks add power on them.
        double axes = terms[UPRIGHT_AXIS] + terms[LEVEL_AXIS];
        double beyond = -terms[SLOPE] - LOG_USUAL_CORNER - parameters[CORNER] - parameters[DIAMOND] * terms[FOURFOLD];
        double rollOff = USUAL_ROLL_OFF + parameters[ROLL_OFF];
        double plateau = humped ? 1 / (1 + Math.exp(rollOff * beyond)) : 0;
        double hump = humped ? plateau * Math.exp(parameters[HUMP] + parameters[AXES] * axes) : 0;
        double power = signal + floor + hump;
        double inverse = 1 / power;
        for (int k = 0; k < SCENE_TERMS; k++) {
            slopes[k] = signal * inverse * terms[k];
        }
        slopes[FLOOR] = floor * inverse;
        slopes[HUMP] = hump * inverse;
        slopes[AXES] = slopes[HUMP] * axes;
        slopes[ROLL_OFF] = -slopes[HUMP] * (1 - plateau) * beyond;
        slopes[CORNER] = slopes[HUMP] * (1 - plateau) * rollOff;
        slopes[DIAMOND] = slopes[CORNER] * terms[FOURFOLD];
        return power;
    }

    boolean isHumped() {
        return humped;
    }

    /** The softness as a Gaussian's variance: along its long axis (side 1), its short one (−1), or the mean (0). */
    double variance(int side) {
        return parameters[VARIANCE] + side * Math.hypot(parameters[STRETCH], parameters[SKEW]);
    }

    /** The long axis, in degrees. */
    double angle() {
        return Math.toDegrees(Math.atan2(parameters[SKEW], parameters[STRETCH])) / 2;
    }
}
