package acutance.prior;

import acutance.parallel.Workers;
import acutance.sweep.PictureProblem;

/**
 * Both priors at once, for counted light other than a star field. Alone, {@code edges} turns the noise of few photons into blocks,
 * and {@code patches} draws worms in the dark, where the data weigh most. So after an opening with {@code edges}, its weights are
 * lightened and kept, and {@link PatchRounds} tie x ever more closely to the denoiser.
 */
public final class PhotonsSchedule extends RoundsSchedule {
    /** The rounds of the priors {@code edges} and {@code patches}. */
    public static final int FEW_ROUNDS = 6;

    public static final int MANY_ROUNDS = 16;

    private static final int SWEEPS_IN_ROUND = 3;

    /** What is left of λ after the opening, at the usual noise, and the power of the noise by which that grows. */
    private static final double LAMBDA_SHARE = 0.17;

    private static final double SHARE_BY_NOISE = 0.6;

    /** What is left of ε. */
    private static final double EPSILON_SHARE = 0.16;

    /** The denoiser's noise level and the first round's μ, each over that of {@code patches} halfway. */
    private static final double NOISE = 0.55;

    private static final double FIRST_MU = 0.14;

    /** From the first round to the last. */
    private static final double MU_GROWTH = 50;

    public PhotonsSchedule(PriorParameters parameters, int roundCount) {
        super(parameters, roundCount, SWEEPS_IN_ROUND);
    }

    @Override
    void beginSweep(PictureProblem problem, int sweep, double omega) {
        double share = LAMBDA_SHARE * Math.pow(parameters.relativeNoise(), SHARE_BY_NOISE);
        problem.extrapolate(EdgesSchedule.momentum(sweep, omega));
        problem.updateIrlsWeights(share * parameters.lambda(), EPSILON_SHARE * parameters.epsilon());
    }

    @Override
    void beginRound(PictureProblem problem, double progress, Workers workers) {
        double mu = FIRST_MU * parameters.mu(0.5) * Math.pow(MU_GROWTH, progress);
        rounds.next(problem, NOISE * parameters.patchNoise(0.5), mu, workers);
    }

    @Override
    public double settledStep() {
        return FinishingSchedule.ANY_STEP;
    }
}
