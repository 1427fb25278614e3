package acutance.solver;

/**
 * Which algorithm runs, and when it stops.
 *
 * @param maxSweeps 0 leaves the start unchanged
 * @param tolerance stop when ‖x⁺ − x‖ is at most this; 0 never stops early
 */
public record SolverSettings(Method method, int maxSweeps, double tolerance) {
    public SolverSettings {
        if (maxSweeps < 0) {
            throw new IllegalArgumentException("sweeps must be 0 or more, not " + maxSweeps);
        }
        if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
            throw new IllegalArgumentException("tolerance must be 0 or more, not " + tolerance);
        }
    }

    boolean accepts(double step) {
        return tolerance > 0 && step <= tolerance;
    }
}
