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

    public ScheduledProblem(PictureProblem problem, Schedule schedule, Workers workers) {
        this.problem = problem;
        this.schedule = schedule;
        this.workers = workers;
    }

    @Override
    public SweepResult sweep(double omega) {
        schedule.prepare(problem, ++sweeps, omega, workers);
        return problem.sweep(omega);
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
        return sweeps >= schedule.firstSettledSweep();
    }
}
