package acutance.sparse;

import acutance.solver.Stop;

/** Where a solve ended, and why. Ask {@link #converged} before trusting {@link #x}. */
public final class Solution {
    private final double[] x;
    private final Stop stop;
    private final int sweeps;
    private final double objective;
    private final double kktResidual;

    Solution(double[] x, Stop stop, int sweeps, double objective, double kktResidual) {
        this.x = x;
        this.stop = stop;
        this.sweeps = sweeps;
        this.objective = objective;
        this.kktResidual = kktResidual;
    }

    /** A copy of the last iterate. */
    public double[] x() {
        return x.clone();
    }

    public Stop stop() {
        return stop;
    }

    /** Whether the last step was within the tolerance. */
    public boolean converged() {
        return stop == Stop.CONVERGED;
    }

    /** Those of a shifted start included. */
    public int sweeps() {
        return sweeps;
    }

    public double objective() {
        return objective;
    }

    /** See {@link SparseProblem#kktResidual}. It is computed afresh from x. */
    public double kktResidual() {
        return kktResidual;
    }
}
