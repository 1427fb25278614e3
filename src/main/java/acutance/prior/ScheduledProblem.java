package acutance.prior;

import acutance.parallel.Workers;
import acutance.solver.Problem;
import acutance.solver.SweepResult;
import acutance.sweep.PictureProblem;

/** The picture problem as the solver sees it: its prior is brought up to date before each sweep. */
public final class ScheduledProblem implements Problem {
    private final PictureProblem problem;
    private final Schedule schedule;
    private final Workers workers;
    private int sweeps;

    /** ‖s‖ / ω of the last sweep, and the most at which the picture counts as finished. */
    private double pull;

    private final double settledPull;

    /**
     * @param settledPull a step is about ω times what is left to do, so the automatic stop tests ‖s‖ / ω against this, and holds
     *     every ω to the same finish. Infinite where the solver's own tolerance is to decide
     */
    public ScheduledProblem(PictureProblem problem, Schedule schedule, double settledPull, Workers workers) {
        this.settledPull = settledPull;
        this.problem = problem;
        this.schedule = schedule;
        this.workers = workers;
    }

    @Override
    public SweepResult sweep(double omega) {
        schedule.prepare(problem, ++sweeps, omega, workers);
        SweepResult result = problem.sweep(omega);
        pull = result.step() / omega;
        return result;
    }

    @Override
    public double leastDiagonal() {
        return problem.leastDiagonal();
    }

    @Override
    public void shift(double sigma) {
        problem.shift(sigma);
    }

    @Override
    public boolean isSettled() {
        return sweeps >= schedule.firstSettledSweep() && pull <= settledPull;
    }
}
