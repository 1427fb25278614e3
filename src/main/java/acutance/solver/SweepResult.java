package acutance.solver;

/**
 * What one sweep from x to x⁺ = x + s measured. V(x⁺) − V(x) = slope + curvature / 2.
 *
 * @param slope ∇V(x)ᵀs, shift included
 * @param curvature sᵀAs, shift included
 * @param step ‖s‖
 * @param objective V(x⁺), without any shift
 * @param residual the problem's own relative residual at x⁺
 */
public record SweepResult(double slope, double curvature, double step, double objective, double residual) {}
