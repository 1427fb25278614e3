package acutance.solver;

/**
 * Minimise V(x) = ½xᵀAx − xᵀb over a box, where A is symmetric positive semidefinite with a positive diagonal. The
 * problem owns x.
 */
public interface Problem {
    /**
     * Relaxes every unknown once: xᵢ ← clamp(xᵢ − ω ∇V(x)ᵢ / aᵢᵢ). May throw {@link
     * java.util.concurrent.CancellationException}, leaving x inside the box.
     */
    SweepResult sweep(double omega);

    /** The least aᵢᵢ, without any shift. */
    double leastDiagonal();

    /** Makes later sweeps work on A + σI; σ = 0 restores the problem itself. */
    void shift(double sigma);

    /** False while the problem will still change between sweeps, so that a short step is not yet convergence. */
    default boolean isSettled() {
        return true;
    }
}
