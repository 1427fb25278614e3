package acutance.prior;

import acutance.parallel.Workers;
import acutance.solver.Problem;
import acutance.solver.SweepResult;
import acutance.sweep.PictureProblem;
import java.util.List;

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
    private int phase = -1;

    private List<Regulariser.Step> steps = List.of();
    private int inPhase;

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
        prepare(++sweeps, omega);
        SweepResult result = problem.sweep(omega);
        pull = result.step() / omega;
        return result;
    }

    private void prepare(int sweep, double omega) {
        if (phase < 0 || inPhase == schedule.phases().get(phase).sweeps()) {
            steps = schedule.phases().get(++phase).regularisers().stream()
                    .map(Regulariser::begin)
                    .toList();
            inPhase = 0;
        }
        if (sweep >= schedule.phases().get(phase).momentumFrom()) {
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
        return sweeps >= schedule.finish().least() && pull <= settledPull;
    }
}
