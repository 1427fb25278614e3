package acutance.solver;

/** The line "update ω" of the paper's Algorithm 2, the general APSOR method. */
@FunctionalInterface
public interface OmegaRule {
    /** The ω for the next sweep, in (0, 2), given the last sweep and the ω that it used. */
    double next(double omega, SweepResult sweep);
}
