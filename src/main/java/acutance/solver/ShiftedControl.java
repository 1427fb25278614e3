package acutance.solver;

/** The paper's Algorithm 5: APSOR on A + σI until it converges, then APSOR afresh on A from that point. */
final class ShiftedControl extends OmegaControl {
    private final Problem problem;
    private final SolverSettings settings;
    private int shiftedSweepsLeft;

    ShiftedControl(Method.Shifted method, Problem problem, SolverSettings settings) {
        super(method.rule(), 1, Phase.ADAPTIVE);
        this.problem = problem;
        this.settings = settings;
        // Without this bound, a tolerance of 0 would return the answer to the wrong problem.
        shiftedSweepsLeft = settings.maxSweeps() / 2;
        if (shiftedSweepsLeft > 0) {
            Double sigma = method.sigma();
            problem.shift(sigma == null ? problem.leastDiagonal() : sigma);
        }
    }

    @Override
    Phase phase() {
        return shiftedSweepsLeft > 0 ? Phase.SHIFTED : Phase.ADAPTIVE;
    }

    @Override
    void update(SweepResult sweep) {
        if (shiftedSweepsLeft > 0 && (--shiftedSweepsLeft == 0 || settings.accepts(sweep.step()))) {
            shiftedSweepsLeft = 0;
            problem.shift(0);
            omega = 1;
        } else {
            super.update(sweep);
        }
    }
}
