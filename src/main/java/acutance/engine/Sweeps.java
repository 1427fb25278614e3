package acutance.engine;

import acutance.parallel.Workers;
import acutance.prior.Schedule;
import acutance.prior.ScheduledProblem;
import acutance.solver.Method;
import acutance.solver.Solver;
import acutance.solver.SolverSettings;
import acutance.solver.WolfeRule;
import acutance.sweep.Order;
import acutance.sweep.PictureProblem;
import org.jspecify.annotations.Nullable;

/**
 * How the solver is run on each level and tile.
 *
 * @param flatStart the one value that x starts from; null for the input
 * @param limit null, like {@code tolerance}, to leave it to the schedule
 */
public record Sweeps(
        Method method,
        Order order,
        @Nullable Float flatStart,
        @Nullable Integer limit,
        @Nullable Double tolerance) {
    /** With c₁ = ½ a step ends at about the minimum along its own line. In the shuffled order that matches the best fixed ω. */
    public static final WolfeRule USUAL_WOLFE = new WolfeRule(0.5, 0.95, 1.15, 1.4, 0.85);

    /** The sweep limit when a tolerance is given and no limit is. */
    private static final int PATIENT_LIMIT = 10_000;

    public int most(Schedule schedule) {
        return limit != null ? limit : tolerance != null && tolerance > 0 ? PATIENT_LIMIT : schedule.mostSweeps();
    }

    public int usual(Schedule schedule) {
        return tolerance == null ? Math.min(most(schedule), schedule.usualSweeps()) : most(schedule);
    }

    Solver solver(PictureProblem problem, long unknowns, Schedule schedule, Workers workers) {
        double root = Math.sqrt((double) unknowns);
        // See ScheduledProblem. As ω is under 2, a step that passes this passes twice this as a tolerance too.
        // A closing phase ends by its count of sweeps.
        double settledPull = schedule.finish().step() * root;
        double enough = schedule.closing() == null ? 2 * settledPull : root;
        // The paper's threshold on ‖s‖ for freezing is out of a picture's reach; outside its set-up it holds per pixel.
        Method scaled =
                method instanceof Method.Freezing freezing && !freezing.rule().equals(WolfeRule.PAPER)
                        ? new Method.Freezing(freezing.rule(), freezing.window(), freezing.settledStep() * root)
                        : method;
        return new Solver(
                new ScheduledProblem(problem, schedule, settledPull, tolerance == null, workers),
                new SolverSettings(scaled, most(schedule), tolerance == null ? enough : tolerance));
    }
}
