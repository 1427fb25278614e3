package acutance.solver;

/**
 * One row of a solve's history.
 *
 * @param sweep counted from 1
 * @param omega the one used in this sweep
 * @param phase how that ω was chosen
 * @param objective V after the sweep
 * @param step ‖x⁺ − x‖
 * @param residual the problem's relative residual after the sweep
 * @param seconds spent in this solve's sweeps so far
 */
public record SweepReport(
        int sweep, double omega, Phase phase, double objective, double step, double residual, double seconds) {}
