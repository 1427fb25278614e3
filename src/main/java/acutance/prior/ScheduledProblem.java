package acutance.prior;

import acutance.parallel.Workers;
import acutance.prior.Schedule.PriorPhase;
import acutance.solver.Problem;
import acutance.solver.SweepResult;
import acutance.sweep.PictureProblem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The picture problem as the solver sees it: its prior is brought up to date before each sweep. */
public final class ScheduledProblem implements Problem {
    private static final double MOST_MOMENTUM = 0.87;

    /** Above this ω, full momentum would amplify the overshoot of over-relaxation, so it is reduced. */
    private static final double STABLE_OMEGA = 1.12;

    /** At the rim of a saturated area a few pixels move by more than this for ever. */
    private static final double FLICKER = 0.005;

    private final PictureProblem problem;
    private final Schedule schedule;
    private final Workers workers;
    private int sweeps;

    /** The phase under way, its regularisers at work, and the sweeps that it has had. */
    private int begun;

    private @Nullable PriorPhase phase;
    private List<Regulariser.Step> steps = List.of();
    private int inPhase;
    private boolean closing;

    /** ‖s‖ / ω of the last sweep, and the most at which the picture counts as finished. */
    private double pull;

    private final double settledPull;
    private final boolean automatic;

    /**
     * @param settledPull a step is about ω times what is left to do, so the automatic stop tests ‖s‖ / ω against this, and holds
     *     every ω to the same finish
     * @param automatic false where the solver's own tolerance is to decide the end
     */
    public ScheduledProblem(
            PictureProblem problem, Schedule schedule, double settledPull, boolean automatic, Workers workers) {
        this.settledPull = settledPull;
        this.automatic = automatic;
        this.problem = problem;
        this.schedule = schedule;
        this.workers = workers;
    }

    @Override
    public SweepResult sweep(double omega) {
        PriorPhase current = phase;
        if (!closing
                && schedule.closing() != null
                && (hasFinished() || sweeps == schedule.finish().most())) {
            closing = true;
            current = begin(schedule.closing());
        } else if (current == null || (!closing && inPhase == current.sweeps())) {
            current = begin(schedule.phases().get(begun++));
        }
        prepare(current, ++sweeps, omega);
        SweepResult result = problem.sweep(omega);
        pull = result.step() / omega;
        return result;
    }

    private PriorPhase begin(PriorPhase next) {
        phase = next;
        steps = next.regularisers().stream().map(Regulariser::begin).toList();
        inPhase = 0;
        return next;
    }

    private void prepare(PriorPhase current, int sweep, double omega) {
        if (sweep >= current.momentumFrom()) {
            problem.extrapolate(momentum(sweep + schedule.headStart(), omega));
        }
        if (sweep == schedule.cauchyFrom()) {
            problem.setCauchyScale(schedule.cauchyScale());
        }
        if (sweep == schedule.finish().capFrom()) {
            problem.capReportedSteps(FLICKER);
        }
        steps.forEach(step -> step.apply(problem, inPhase, workers));
        inPhase++;
    }

    /** Nesterov's. It about halves the sweeps of IRLS. */
    private static double momentum(int sweep, double omega) {
        double room = Math.min(1, (2 - omega) / (2 - STABLE_OMEGA));
        return Math.min(MOST_MOMENTUM * room * room, (sweep - 1.0) / (sweep + 1));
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
        PriorPhase last = schedule.closing();
        return last != null
                ? closing && inPhase >= last.sweeps()
                : automatic ? hasFinished() : sweeps >= schedule.finish().least();
    }

    private boolean hasFinished() {
        return sweeps >= schedule.finish().least() && pull <= settledPull;
    }
}
