package acutance.solver;

/**
 * The paper's Algorithm 3: ω is a step size h = 2ω / (2 − ω) in disguise, and the Wolfe conditions on the last sweep
 * say whether the next h should grow or shrink. They are tested once, after the sweep.
 *
 * @param armijo c₁
 * @param curvature c₂
 * @param growth λ₁, the factor on h when both conditions hold
 * @param fastGrowth λ₂, the factor when the curvature condition fails
 * @param shrink ρ, the factor when the Armijo condition fails
 */
public record WolfeRule(double armijo, double curvature, double growth, double fastGrowth, double shrink)
        implements OmegaRule {
    /** The paper's constants. */
    public static final WolfeRule PAPER = new WolfeRule(0.89, 0.95, 1.15, 1.4, 0.85);

    // The paper's ε_ω and M_ω. Nearer to 0 or 2 the iteration stagnates, so ω starts again from 1.
    private static final double LEAST_OMEGA = 0.01;
    private static final double GREATEST_OMEGA = 1.99;

    public WolfeRule {
        if (!(0 < armijo && armijo < curvature && curvature < 1)) {
            throw new IllegalArgumentException("the Wolfe constants need 0 < c1 < c2 < 1");
        }
        if (!(1 < growth && growth < fastGrowth && Double.isFinite(fastGrowth) && 0 < shrink && shrink < 1)) {
            throw new IllegalArgumentException("the Wolfe factors need 1 < lambda1 < lambda2 and 0 < rho < 1");
        }
    }

    /** What the two tests say of a sweep. */
    public enum Verdict {
        /** V fell too little for so long a step, so ω falls. */
        ARMIJO_FAILS,
        /** ω rises a little. */
        BOTH_HOLD,
        /** V is still falling steeply at its end, so ω rises faster. */
        CURVATURE_FAILS
    }

    public Verdict test(SweepResult sweep) {
        double slope = sweep.slope();
        // V is quadratic: V(x + s) − V(x) = g + q/2 and ∇V(x + s)ᵀs = g + q.
        boolean armijoHolds = slope + sweep.curvature() / 2 <= armijo * slope;
        boolean curvatureHolds = curvature * slope <= slope + sweep.curvature();
        return !armijoHolds ? Verdict.ARMIJO_FAILS : curvatureHolds ? Verdict.BOTH_HOLD : Verdict.CURVATURE_FAILS;
    }

    @Override
    public double next(double omega, SweepResult sweep) {
        double h = 2 * omega / (2 - omega);
        h *= switch (test(sweep)) {
            case ARMIJO_FAILS -> shrink;
            case BOTH_HOLD -> growth;
            case CURVATURE_FAILS -> fastGrowth;
        };
        double next = 2 * h / (2 + h);
        return LEAST_OMEGA < next && next < GREATEST_OMEGA ? next : 1;
    }
}
