package acutance.prior;

import acutance.parallel.Workers;
import acutance.sweep.PictureProblem;

/**
 * The last stage of {@link EdgesSchedule}, for a start that is nearly right. The number of sweeps is known beforehand, so all parts
 * of a picture get the same.
 */
public record FinishingSchedule(PriorParameters parameters, int sweeps) implements Schedule {
    /** As a step of a pixel, this only catches a solve that has gone astray. */
    static final double ANY_STEP = 0.02;

    @Override
    public void prepare(PictureProblem problem, int sweep, double omega, Workers workers) {
        weighFinally(problem, parameters, sweep, EdgesSchedule.momentum(sweep + 1, omega));
    }

    /** The final weights, from the first sweep on. */
    static void weighFinally(PictureProblem problem, PriorParameters parameters, int sweep, double momentum) {
        if (sweep == 1) {
            problem.setCauchyScale(parameters.outlier());
            problem.tieColours();
        }
        problem.extrapolate(momentum);
        problem.updateIrlsWeights(parameters.lambda(), parameters.epsilon());
    }

    @Override
    public int firstSettledSweep() {
        return sweeps;
    }

    @Override
    public double settledStep() {
        return ANY_STEP;
    }

    @Override
    public int usualSweeps() {
        return sweeps;
    }

    @Override
    public int sweepLimit() {
        return 2 * sweeps;
    }

    @Override
    public int extraPlanes(int channels) {
        return 2 * channels;
    }
}
