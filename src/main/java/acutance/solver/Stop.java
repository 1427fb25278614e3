package acutance.solver;

/** Why a solve ended. */
public enum Stop {
    /** A step was no longer than the tolerance. */
    CONVERGED,
    /** The sweeps ran out first. */
    SWEEP_LIMIT,
    CANCELLED,
    /** A step or the objective was not finite: A is not semidefinite, or V has no minimum. */
    DIVERGED
}
