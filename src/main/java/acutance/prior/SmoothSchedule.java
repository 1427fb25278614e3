package acutance.prior;

import acutance.parallel.Workers;
import acutance.sweep.PictureProblem;

/** One weight on every edge, throughout: Tikhonov on the gradient, or with a weight of 0 the paper's problem. */
public record SmoothSchedule(double weight, double settledStep) implements Schedule {
    @Override
    public void prepare(PictureProblem problem, int sweep, double omega, Workers workers) {
        if (sweep == 1) {
            problem.setEdgeWeights(weight);
            problem.tieColours();
        }
    }

    @Override
    public int firstSettledSweep() {
        return 1;
    }

    @Override
    public int usualSweeps() {
        return weight > 0 ? 30 : sweepLimit();
    }

    @Override
    public int sweepLimit() {
        return weight > 0 ? 100 : 50;
    }
}
