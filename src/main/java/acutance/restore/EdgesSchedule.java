package acutance.restore;

import acutance.estimate.Tune;
import acutance.parallel.Workers;
import acutance.sweep.PictureProblem;

/**
 * Reweighted least squares for the edge-keeping prior. ε starts large, where the prior is nearly Tikhonov's and has one
 * minimum, and falls to its final value as the edges emerge.
 */
record EdgesSchedule(Weights weights) implements Schedule {
    @Override
    public void prepare(PictureProblem problem, int sweep, Workers workers) {
        if ((sweep - 1) % (int) Tune.get("every", 1) == 0) {
            double excess = Math.pow(Tune.get("e0", 4), Math.max(0, 1 - (sweep - 1) / Tune.get("fall", 8)));
            problem.weighByFlatness(weights.lambda() * Math.pow(excess, Tune.get("lx", 0)), weights.epsilon() * excess);
        }
    }

    @Override
    public int firstSettledSweep() {
        return 10;
    }

    @Override
    public double settledStep() {
        return Tune.get("tol", 1e-3);
    }

    @Override
    public int usualSweeps() {
        return 24;
    }

    @Override
    public int sweepLimit() {
        return (int) Tune.get("max", 60);
    }
}
