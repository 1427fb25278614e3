package acutance.prior;

import acutance.parallel.Workers;
import acutance.sweep.PictureProblem;

/**
 * {@link EdgesSchedule} from a start that solves the problem with even weights. Such a start has no speckle to wear off, so the
 * final weights apply at once, until the picture settles.
 *
 * @param leastSweeps before so many, short steps only mean that the momentum has not built up
 */
public record SettlingSchedule(PriorParameters parameters, int leastSweeps) implements Schedule {

    @Override
    public void prepare(PictureProblem problem, int sweep, double omega, Workers workers) {
        if (sweep == 2 * leastSweeps) {
            problem.capReportedSteps(EdgesSchedule.FLICKER);
        }
        FinishingSchedule.weighFinally(problem, parameters, sweep, EdgesSchedule.momentum(sweep, omega));
    }

    @Override
    public int firstSettledSweep() {
        return leastSweeps;
    }

    @Override
    public double settledStep() {
        return parameters.settledStep();
    }

    @Override
    public int usualSweeps() {
        return leastSweeps + 2;
    }

    @Override
    public int sweepLimit() {
        return new EdgesSchedule(parameters).sweepLimit();
    }

    @Override
    public int extraPlanes(int channels) {
        return 2 * channels;
    }
}
