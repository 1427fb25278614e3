package acutance.prior;

import acutance.parallel.Workers;
import acutance.sweep.PictureProblem;

/** After the opening, {@link PatchRounds} alone, with a noise level that falls and a μ that grows. */
public final class PatchesSchedule extends RoundsSchedule {
    private static final int ROUNDS = 20;
    private static final int SWEEPS_IN_ROUND = 2;

    public PatchesSchedule(PriorParameters parameters) {
        super(parameters, ROUNDS, SWEEPS_IN_ROUND);
    }

    @Override
    void beginRound(PictureProblem problem, double progress, Workers workers) {
        if (rounds.next(problem, parameters.patchNoise(progress), parameters.mu(progress), workers) && progress == 0) {
            problem.setEdgeWeights(0);
        }
    }

    /** Loose, since the rounds decide when it is finished. */
    @Override
    public double settledStep() {
        return 0.01;
    }
}
