package acutance.restore;

import acutance.parallel.Workers;
import acutance.prior.Schedule;
import acutance.prior.ScheduledProblem;
import acutance.solver.Method;
import acutance.solver.Solver;
import acutance.solver.SolverSettings;
import acutance.solver.WolfeRule;
import acutance.sweep.PictureProblem;

/** Gives a picture's problem the method and the stop that its plan asks for. */
final class Solvers {
    private Solvers() {}

    static Solver of(PictureProblem problem, long unknowns, Schedule schedule, Plan plan, Workers workers) {
        double root = Math.sqrt((double) unknowns);
        Double tolerance = plan.settings().tolerance();
        // See ScheduledProblem. As ω is under 2, a step that passes this passes twice this as a tolerance too.
        double settledPull = tolerance == null ? schedule.settledStep() * root : Double.POSITIVE_INFINITY;
        return new Solver(
                new ScheduledProblem(problem, schedule, settledPull, workers),
                new SolverSettings(
                        method(plan.settings(), root),
                        plan.isAutomatic() ? schedule.sweepLimit() : plan.sweeps(),
                        tolerance == null ? 2 * settledPull : tolerance));
    }

    /** @param root of the number of unknowns */
    private static Method method(RestoreSettings settings, double root) {
        WolfeRule wolfe = settings.wolfe();
        return switch (settings.algorithm()) {
            case PSOR -> new Method.Psor(settings.omega());
            case APSOR -> new Method.Apsor(wolfe);
            case APSOR_SHIFT -> new Method.Shifted(wolfe);
            // The paper's threshold of 0.01 on ‖s‖ is out of a picture's reach; outside its set-up it holds per pixel.
            case APSOR_FREEZE -> new Method.Freezing(wolfe, 10, wolfe.equals(WolfeRule.PAPER) ? 0.01 : 0.01 * root);
        };
    }
}
