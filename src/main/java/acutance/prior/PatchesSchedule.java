package acutance.prior;

import acutance.parallel.Workers;
import acutance.sweep.PictureProblem;

/** An opening with the prior {@code edges}, and then {@link PatchRounds} alone, with a noise level that falls and a μ that grows. */
public final class PatchesSchedule implements Schedule {
    private static final int OPENING_SWEEPS = 18;
    private static final int ROUNDS = 20;
    private static final int SWEEPS_IN_ROUND = 2;

    private final PriorParameters parameters;
    private final EdgesSchedule opening;
    private final PatchRounds rounds = new PatchRounds();

    public PatchesSchedule(PriorParameters parameters) {
        this.parameters = parameters;
        opening = new EdgesSchedule(parameters);
    }

    @Override
    public void prepare(PictureProblem problem, int sweep, double omega, Workers workers) {
        int since = sweep - OPENING_SWEEPS - 1;
        if (since < 0) {
            opening.prepare(problem, sweep, omega, workers);
        } else if (since % SWEEPS_IN_ROUND == 0 && sweep <= sweepLimit()) {
            int round = since / SWEEPS_IN_ROUND;
            double progress = round / (ROUNDS - 1.0);
            if (rounds.next(problem, parameters.patchNoise(progress), parameters.mu(progress), workers) && round == 0) {
                problem.weighEvenly(0);
            }
        }
    }

    @Override
    public int firstSettledSweep() {
        return sweepLimit();
    }

    /** Loose, since the rounds decide when it is finished. */
    @Override
    public double settledStep() {
        return 0.01;
    }

    @Override
    public int usualSweeps() {
        return sweepLimit();
    }

    @Override
    public int sweepLimit() {
        return OPENING_SWEEPS + ROUNDS * SWEEPS_IN_ROUND;
    }

    @Override
    public int extraPlanes(int channels) {
        return opening.extraPlanes(channels) + PatchRounds.planes(channels);
    }
}
