package acutance.estimate;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.linsol.chol.LinearSolverChol_DDRM;

/**
 * The best account of a spectrum as P(f) = |H(f)|²·S(f) + noise², for a given blur H.
 *
 * <p>The sharp scene S is a power law, whose height varies with direction, times a Gaussian fall-off that stands for any
 * softness besides H. Its logarithm is linear in the parameters. The fit is Gauss-Newton on log P, with a loss that
 * grows only linearly for outliers, such as the peaks of a regular texture.
 */
final class SpectrumFit {
    /** How much Gaussian softness the scene may have. */
    enum Softness {
        /** A lens's worth at most: the blur is H. */
        SLIGHT,
        ROUND,
        ELLIPTICAL
    }

    private static final int HEIGHT = 0;
    private static final int SLOPE = 1;
    private static final int VARIANCE = 2;
    private static final int STRETCH = 3;
    private static final int SKEW = 4;
    private static final int TERMS = 11;
    private static final int NOISE = TERMS;

    /** The power of f with which photographs typically fall off. */
    private static final double USUAL_SLOPE = Tune.get("slope", 2.5);

    /** Errors in log P beyond this count as outliers. */
    private static final double USUAL_ERROR = 0.7;

    private final Bins bins;
    private final double[] gains;
    private final double[] stiffness = new double[TERMS + 1];
    private double[] parameters;
    private double misfit;

    private SpectrumFit(Bins bins, double[] gains, Softness softness, double[] start, int rounds) {
        this.bins = bins;
        this.gains = gains;
        Arrays.fill(stiffness, 1e-4);
        stiffness[HEIGHT] = 1e-8;
        stiffness[NOISE] = 1e-8;
        stiffness[SLOPE] = Tune.get("ss", 0.02);
        stiffness[VARIANCE] = softness == Softness.SLIGHT ? Tune.get("sv", 0.005) : 1e-9;
        stiffness[STRETCH] = softness == Softness.ELLIPTICAL ? 1e-9 : 1e3;
        stiffness[SKEW] = stiffness[STRETCH];
        parameters = start;
        improve(rounds);
    }

    /** Fits from nothing but the data. */
    static SpectrumFit of(Bins bins, double[] gains, Softness softness) {
        // The noise starts at the highest frequencies' level, and the scene at the lowest ones'.
        double[] start = new double[TERMS + 1];
        double low = 0;
        double high = 0;
        for (int i = 0; i < bins.count; i++) {
            double lowWeight = gains[i] / Math.pow(bins.frequency[i], 4);
            double highWeight = Math.pow(bins.frequency[i], 4) / (gains[i] + 1e-3);
            start[HEIGHT] +=
                    lowWeight * (bins.logPower[i] - Math.log(gains[i] + 1e-12) - USUAL_SLOPE * bins.terms[i][SLOPE]);
            start[NOISE] += highWeight * bins.logPower[i];
            low += lowWeight;
            high += highWeight;
        }
        start[HEIGHT] /= low;
        start[NOISE] /= high;
        return new SpectrumFit(bins, gains, softness, start, softness == Softness.SLIGHT ? 8 : 25);
    }

    /** Fits a slightly different blur, or with more freedom, starting from this fit. */
    SpectrumFit refit(double[] otherGains, Softness softness, int rounds) {
        return new SpectrumFit(bins, otherGains, softness, parameters, rounds);
    }

    /** What each parameter multiplies in log S at a frequency. Rings have no direction. */
    static double[] terms(int u, int v, int size, boolean directed) {
        double squared = u * u + v * v;
        double[] terms = new double[TERMS];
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
            terms[7] = cos * cos - sin * sin;
            terms[8] = 2 * cos * sin;
            // Level and upright lines put extra power on the axes.
            terms[9] = 1 / (1 + 400.0 * u * u / (squared + 400));
            terms[10] = 1 / (1 + 400.0 * v * v / (squared + 400));
        }
        return terms;
    }

    private void improve(int rounds) {
        DMatrixRMaj normal = new DMatrixRMaj(TERMS + 1, TERMS + 1);
        DMatrixRMaj descent = new DMatrixRMaj(TERMS + 1, 1);
        DMatrixRMaj step = new DMatrixRMaj(TERMS + 1, 1);
        LinearSolverChol_DDRM solver = new LinearSolverChol_DDRM(new CholeskyDecompositionInner_DDRM());
        misfit = measure(parameters, normal, descent);
        double length = 1;
        for (int round = 0; round < rounds; round++) {
            if (length == 1) {
                if (!solver.setA(normal)) {
                    return;
                }
                solver.solve(descent, step);
            }
            double[] trial = parameters.clone();
            for (int k = 0; k <= TERMS; k++) {
                trial[k] += length * step.data[k];
            }
            double trialMisfit = measure(trial, normal, descent);
            if (trialMisfit < misfit) {
                boolean done = misfit - trialMisfit < 2e-5;
                parameters = trial;
                misfit = trialMisfit;
                length = 1;
                if (done) {
                    return;
                }
            } else {
                length /= 4;
            }
        }
    }

    /** Returns the mean loss, and fills in the Gauss-Newton equations. */
    private double measure(double[] trial, DMatrixRMaj normal, DMatrixRMaj descent) {
        normal.zero();
        descent.zero();
        double noise = Math.exp(trial[NOISE]);
        double[] slopes = new double[TERMS + 1];
        double loss = 0;
        for (int i = 0; i < bins.count; i++) {
            loss += measureBin(i, trial, noise, slopes, normal.data, descent.data);
        }
        for (int k = 0; k <= TERMS; k++) {
            // No scene is sharper than its power law by much: a negative variance is held firmly.
            double weight = bins.count * (k == VARIANCE && trial[k] < 0 ? Math.max(stiffness[k], 0.05) : stiffness[k]);
            loss += weight * trial[k] * trial[k] / 2;
            descent.data[k] -= weight * trial[k];
            normal.add(k, k, weight);
        }
        return loss / bins.count;
    }

    private double measureBin(int i, double[] trial, double noise, double[] slopes, double[] normal, double[] descent) {
        double signal = signal(i, trial);
        double share = signal / (signal + noise);
        double error = bins.logPower[i] - Math.log(signal + noise);
        double growth = Math.sqrt(1 + error * error / (USUAL_ERROR * USUAL_ERROR));
        for (int k = 0; k < TERMS; k++) {
            slopes[k] = share * bins.terms[i][k];
        }
        slopes[NOISE] = 1 - share;
        // Only the lower triangle, which is all that the solver reads; in the noise, only the noise's own entry.
        for (int k = share < 1e-3 ? NOISE : 0; k <= TERMS; k++) {
            double weighted = slopes[k] / growth;
            descent[k] += weighted * error;
            for (int l = 0; l <= k; l++) {
                normal[k * (TERMS + 1) + l] += weighted * slopes[l];
            }
        }
        return USUAL_ERROR * USUAL_ERROR * (growth - 1);
    }

    private double signal(int i, double[] trial) {
        return gains[i] * Math.exp(Math.min(50, logScene(bins.terms[i], trial)));
    }

    private static double logScene(double[] terms, double[] trial) {
        double sum = USUAL_SLOPE * terms[SLOPE];
        for (int k = 0; k < TERMS; k++) {
            sum += trial[k] * terms[k];
        }
        return sum;
    }

    /** The mean loss a bin: lower is a better account. */
    double misfit() {
        return misfit;
    }

    /** The modelled |H|²·S at a bin. */
    double signal(int bin) {
        return signal(bin, parameters);
    }

    /** S at any frequency but 0. */
    double scene(int u, int v) {
        return Math.exp(logScene(terms(u, v, bins.spectrum.size, true), parameters));
    }

    /** The noise's power, as a geometric mean: a little below its variance. */
    double noisePower() {
        return Math.exp(parameters[NOISE]);
    }

    /** The log of the scene's power at {@link Bins#REFERENCE}, over all directions. */
    double logDetail() {
        return parameters[HEIGHT];
    }

    /** The softness as a Gaussian's variance along its long axis (side 1) or its short one (side −1). */
    double variance(int side) {
        return parameters[VARIANCE] + side * Math.hypot(parameters[STRETCH], parameters[SKEW]);
    }

    /** The long axis, in degrees. */
    double angle() {
        return Math.toDegrees(Math.atan2(parameters[SKEW], parameters[STRETCH])) / 2;
    }
}
