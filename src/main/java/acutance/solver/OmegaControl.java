package acutance.solver;

/** A {@link Method} under way: what it remembers between sweeps. This one adapts ω for ever. */
class OmegaControl {
    private final OmegaRule rule;
    private final Phase phase;
    double omega;

    OmegaControl(OmegaRule rule, double firstOmega, Phase phase) {
        this.rule = rule;
        this.omega = firstOmega;
        this.phase = phase;
    }

    static OmegaControl of(Problem problem, SolverSettings settings) {
        Method method = settings.method();
        if (method instanceof Method.Psor psor) {
            return new OmegaControl((omega, sweep) -> omega, psor.omega(), Phase.FIXED);
        }
        if (method instanceof Method.Freezing freezing) {
            return new FreezingControl(freezing);
        }
        if (method instanceof Method.Shifted shifted) {
            return new ShiftedControl(shifted, problem, settings);
        }
        return new OmegaControl(((Method.Apsor) method).rule(), 1, Phase.ADAPTIVE);
    }

    Phase phase() {
        return phase;
    }

    /** Chooses the next ω, given the sweep just made. */
    void update(SweepResult sweep) {
        double next = rule.next(omega, sweep);
        if (!(0 < next && next < 2)) {
            throw new IllegalStateException("the omega rule gave " + next + ", outside (0, 2)");
        }
        omega = next;
    }
}
