package acutance.prior;

import acutance.parallel.Workers;
import acutance.sweep.PictureProblem;

/** An opening with the prior {@code edges}, and then a fixed number of {@link PatchRounds}, each of a few sweeps. */
abstract sealed class RoundsSchedule implements Schedule permits PatchesSchedule, PhotonsSchedule {
    private static final int OPENING_SWEEPS = 18;

    final PriorParameters parameters;
    final PatchRounds rounds = new PatchRounds();

    private final EdgesSchedule opening;
    private final int roundCount;
    private final int sweepsInRound;

    RoundsSchedule(PriorParameters parameters, int roundCount, int sweepsInRound) {
        this.parameters = parameters;
        this.roundCount = roundCount;
        this.sweepsInRound = sweepsInRound;
        opening = new EdgesSchedule(parameters);
    }

    /** Called before every sweep after the opening. */
    void beginSweep(PictureProblem problem, int sweep, double omega) {}

    /** @param progress 0 in the first round, and 1 in the last */
    abstract void beginRound(PictureProblem problem, double progress, Workers workers);

    @Override
    public final void prepare(PictureProblem problem, int sweep, double omega, Workers workers) {
        int since = sweep - OPENING_SWEEPS - 1;
        if (since < 0) {
            opening.prepare(problem, sweep, omega, workers);
            return;
        }
        beginSweep(problem, sweep, omega);
        if (since % sweepsInRound == 0 && sweep <= sweepLimit()) {
            int round = since / sweepsInRound;
            beginRound(problem, round / (roundCount - 1.0), workers);
        }
    }

    @Override
    public final int firstSettledSweep() {
        return sweepLimit();
    }

    @Override
    public final int usualSweeps() {
        return sweepLimit();
    }

    @Override
    public final int sweepLimit() {
        return OPENING_SWEEPS + roundCount * sweepsInRound;
    }

    @Override
    public final int extraPlanes(int channels) {
        return opening.extraPlanes(channels) + PatchRounds.planes(channels);
    }
}
