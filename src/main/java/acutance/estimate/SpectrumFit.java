package acutance.estimate;

import static acutance.estimate.SpectrumModel.CORNER;
import static acutance.estimate.SpectrumModel.DIAMOND;
import static acutance.estimate.SpectrumModel.FLOOR;
import static acutance.estimate.SpectrumModel.HEIGHT;
import static acutance.estimate.SpectrumModel.HUMP;
import static acutance.estimate.SpectrumModel.PARAMETERS;
import static acutance.estimate.SpectrumModel.ROLL_OFF;
import static acutance.estimate.SpectrumModel.SCENE_TERMS;
import static acutance.estimate.SpectrumModel.SKEW;
import static acutance.estimate.SpectrumModel.SLOPE;
import static acutance.estimate.SpectrumModel.STRETCH;
import static acutance.estimate.SpectrumModel.VARIANCE;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.linsol.chol.LinearSolverChol_DDRM;

/**
 * The {@link SpectrumModel} that best accounts for a spectrum, given the blur. It is found by Gauss-Newton on log P,
 * with the pseudo-Huber loss, which grows only linearly for outliers, such as the peaks of a regular texture.
 */
final class SpectrumFit {
    /** How much Gaussian softness the scene may have. */
    enum Softness {
        NONE,

        /** No more than a good lens leaves, so that H has to explain the blur. */
        SLIGHT,
        ROUND,
        ELLIPTICAL
    }

    /** Errors in log P beyond this count as outliers. */
    private static final double USUAL_ERROR = 0.7;

    /** The log of the most power that a hump has without a penalty. One much higher is the scene's own texture. */
    private static final double HIGHEST_HUMP = 2 * Math.log(0.02);

    private final Bins bins;
    private final double[] gains;

    /** How firmly each parameter is held to 0. */
    private final double[] stiffness = new double[PARAMETERS];

    private SpectrumModel model;
    private double misfit;

    private SpectrumFit(Bins bins, double[] gains, Softness softness, SpectrumModel start, int rounds) {
        this.bins = bins;
        this.gains = gains;
        Arrays.fill(stiffness, 1e-4);
        stiffness[HEIGHT] = 0;
        stiffness[FLOOR] = 0;
        stiffness[HUMP] = 0.02;
        stiffness[CORNER] = 0.01;
        stiffness[DIAMOND] = 0.01;
        stiffness[ROLL_OFF] = 5e-4;
        stiffness[SLOPE] = 0.02;
        stiffness[VARIANCE] = softness == Softness.NONE ? 1e3 : softness == Softness.SLIGHT ? 0.005 : 0;
        stiffness[STRETCH] = softness == Softness.ELLIPTICAL ? 0 : 1e3;
        stiffness[SKEW] = stiffness[STRETCH];
        model = start;
        improve(rounds);
    }

    /** Fits a given blur, with white noise or with a hump. */
    static SpectrumFit of(Bins bins, double[] gains, boolean humped) {
        return new SpectrumFit(bins, gains, Softness.SLIGHT, SpectrumModel.guess(bins, gains, humped, 0), 12);
    }

    /** Fits a given blur as all that there is, with white noise. */
    static SpectrumFit exact(Bins bins, double[] gains) {
        return new SpectrumFit(bins, gains, Softness.NONE, SpectrumModel.guess(bins, gains, false, 0), 12);
    }

    /** Fits a round Gaussian blur. A hump can pass for detail, so there are several minima: the ring means find the best. */
    static SpectrumFit gaussian(Bins bins, boolean humped) {
        Bins rings = bins.rings();
        double[] none = Transfer.none(rings);
        SpectrumFit best =
                new SpectrumFit(rings, none, Softness.ROUND, SpectrumModel.guess(rings, none, humped, 0), 40);
        for (double sigma = 1; sigma < bins.spectrum.size / 10.0; sigma *= 2) {
            SpectrumModel start = SpectrumModel.guess(rings, none, humped, sigma * sigma);
            SpectrumFit fit = new SpectrumFit(rings, none, Softness.ROUND, start, 40);
            best = fit.misfit < best.misfit ? fit : best;
        }
        return new SpectrumFit(bins, Transfer.none(bins), Softness.ROUND, best.model, 20);
    }

    /** Whether this fit leaves less than the given share of the other's misfit. */
    boolean beats(SpectrumFit other, double share) {
        return misfit < share * other.misfit;
    }

    /** Fits a slightly different blur, or with other freedom, starting from this fit. */
    SpectrumFit refit(double[] otherGains, Softness softness, int rounds) {
        return new SpectrumFit(bins, otherGains, softness, model, rounds);
    }

    SpectrumModel model() {
        return model;
    }

    /** The mean loss a bin: lower is a better account. */
    double misfit() {
        return misfit;
    }

    private void improve(int rounds) {
        DMatrixRMaj normal = new DMatrixRMaj(PARAMETERS, PARAMETERS);
        DMatrixRMaj descent = new DMatrixRMaj(PARAMETERS, 1);
        DMatrixRMaj step = new DMatrixRMaj(PARAMETERS, 1);
        LinearSolverChol_DDRM solver = new LinearSolverChol_DDRM(new CholeskyDecompositionInner_DDRM());
        misfit = measure(model, normal, descent);
        double length = 1;
        for (int round = 0; round < rounds; round++) {
            if (length == 1) {
                if (!solver.setA(normal)) {
                    return;
                }
                solver.solve(descent, step);
            }
            SpectrumModel trial = model.moved(step.data, length / Math.max(1, relativeLength(step.data)));
            double trialMisfit = measure(trial, normal, descent);
            if (trialMisfit < misfit) {
                boolean done = misfit - trialMisfit < 2e-5;
                model = trial;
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

    /** A step's length over the longest allowed. A longer step can put the scene so far below the noise that the fit never recovers. */
    private double relativeLength(double[] step) {
        double variance = Math.abs(step[VARIANCE]) + Math.hypot(step[STRETCH], step[SKEW]);
        double level = Math.max(Math.abs(step[HEIGHT]), Math.max(Math.abs(step[FLOOR]), Math.abs(step[HUMP])));
        return Math.max(variance / Math.max(0.25, model.variance(0)), level / 1.5);
    }

    /** Returns the mean loss, and fills in the Gauss-Newton equations. */
    private double measure(SpectrumModel trial, DMatrixRMaj normal, DMatrixRMaj descent) {
        normal.zero();
        descent.zero();
        double[] slopes = new double[PARAMETERS];
        double loss = 0;
        for (int i = 0; i < bins.count; i++) {
            loss += measureBin(i, trial, slopes, normal.data, descent.data);
        }
        for (int k = 0; k < PARAMETERS; k++) {
            double value = k == HUMP ? Math.max(0, trial.parameter(k) - HIGHEST_HUMP) : trial.parameter(k);
            // No scene is sharper than its power law by much: a negative variance is held firmly.
            double weight =
                    bins.count * (k == VARIANCE && value < 0 ? 0.05 : k == HUMP && value == 0 ? 0 : stiffness[k]);
            loss += weight * value * value / 2;
            descent.data[k] -= weight * value;
            // Levenberg damping: a noise level far below the signal has no slope, and would take an enormous step.
            normal.add(k, k, weight + bins.count * (k < SCENE_TERMS ? 1e-9 : 1e-3));
            for (int l = 0; l < k; l++) {
                normal.set(k, l, normal.get(l, k));
            }
        }
        return loss / bins.count;
    }

    private double measureBin(int i, SpectrumModel trial, double[] slopes, double[] normal, double[] descent) {
        double error = bins.logPower[i] - Math.log(trial.power(gains[i], bins.terms[i], slopes));
        double growth = Math.sqrt(1 + error * error / (USUAL_ERROR * USUAL_ERROR));
        // Deep in the noise, the scene's parameters change nothing.
        for (int k = slopes[HEIGHT] < 1e-3 ? SCENE_TERMS : 0; k < PARAMETERS; k++) {
            double weighted = slopes[k] / growth;
            descent[k] += weighted * error;
            for (int l = k; l < PARAMETERS; l++) {
                normal[k * PARAMETERS + l] += weighted * slopes[l];
            }
        }
        return USUAL_ERROR * USUAL_ERROR * (growth - 1);
    }

    /** The noise's standard deviation at the frequencies where it decides the result: those where it meets the signal. */
    double noise() {
        double level = 1e-12 * model.noise(bins.terms[0]);
        double levelWeights = 1e-12;
        double correction = 1;
        double correctionWeights = 1;
        for (int i = 0; i < bins.count; i++) {
            double noise = model.noise(bins.terms[i]);
            double modelled = gains[i] * model.scene(bins.terms[i]) + noise;
            double share = noise / modelled;
            level += share * (1 - share) * noise;
            levelWeights += share * (1 - share);
            // The fit is to logarithms: put it right by the plain mean of the bins that hold little but noise.
            double weight = share * share * share * share;
            correction += weight * Math.min(4, Math.exp(bins.logPower[i]) / modelled);
            correctionWeights += weight;
        }
        return Math.sqrt(level / levelWeights * correction / correctionWeights);
    }
}
