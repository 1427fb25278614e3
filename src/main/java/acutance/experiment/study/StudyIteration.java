package acutance.experiment.study;

import acutance.experiment.Figures;
import acutance.experiment.Iteration;
import acutance.experiment.OmegaChoice;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.parallel.Workers;
import acutance.prior.ScheduledProblem;
import acutance.solver.Phase;
import acutance.solver.Problem;
import acutance.solver.Solver;
import acutance.solver.SolverSettings;
import acutance.solver.Stop;
import acutance.solver.SweepReport;
import acutance.solver.SweepResult;
import acutance.solver.WolfeRule;
import acutance.sweep.PictureProblem;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The paper's solver on a study's quadratic. It sits between the two, to see the sums that the Wolfe tests are made from. */
final class StudyIteration implements Iteration, Problem {
    private final StudyProblem study;
    private final PictureProblem quadratic;
    private final Problem scheduled;

    private final Solver solver;
    private final Figures start;
    private @Nullable SweepResult latest;
    private boolean arrived;

    StudyIteration(StudyProblem study, PictureProblem quadratic, OmegaChoice choice, Workers workers) {
        StudySettings settings = study.settings;
        this.study = study;
        this.quadratic = quadratic;

        scheduled = new ScheduledProblem(quadratic, settings.schedule(), Double.POSITIVE_INFINITY, false, workers);
        start = measured(Figures.start(quadratic.objective(), quadratic.relativeResidual()), null);
        // In a race the tolerance only ends a shifted start: see isSettled.
        double tolerance = settings.isRace() ? settings.distance() * Quality.norm(study.input()) : settings.tolerance();
        solver = new Solver(
                this, new SolverSettings(choice.method(settings.solver().wolfe(), null), settings.sweeps(), tolerance));
    }

    @Override
    public Figures start() {
        return start;
    }

    @Override
    public Optional<Figures> sweep() {
        return arrived
                ? Optional.empty()
                : solver.sweep().map(report -> {
                    boolean adapts = report.phase() == Phase.ADAPTIVE || report.phase() == Phase.SHIFTED;
                    return measured(
                            report,
                            adapts ? study.settings.solver().wolfe().test(Objects.requireNonNull(latest)) : null);
                });
    }

    private Figures measured(SweepReport report, WolfeRule.@Nullable Verdict wolfe) {
        // A black picture with no noise has the minimum 0, and is there at once.
        double distance = report.objective() == study.minimum ? 0 : report.objective() / study.minimum - 1;
        arrived = distance <= study.settings.distance();
        return new Figures(
                report, Quality.relativeError(picture(), study.truth()), Double.NaN, Double.NaN, distance, wolfe);
    }

    @Override
    public Optional<Stop> stop() {
        return arrived ? Optional.of(Stop.CONVERGED) : solver.stop();
    }

    @Override
    public Picture picture() {
        return quadratic.picture(study.input().bounds(), 1);
    }

    @Override
    public SweepResult sweep(double omega) {
        latest = scheduled.sweep(omega);
        return latest;
    }

    @Override
    public double leastDiagonal() {
        return scheduled.leastDiagonal();
    }

    @Override
    public void shift(double sigma) {
        scheduled.shift(sigma);
    }

    /** No step, however short, ends a race. */
    @Override
    public boolean isSettled() {
        return !study.settings.isRace() && scheduled.isSettled();
    }
}
