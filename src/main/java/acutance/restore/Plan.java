package acutance.restore;

import acutance.blur.Boundary;
import acutance.blur.Psf;
import acutance.estimate.BlurEstimate;
import acutance.estimate.Statistics;
import acutance.solver.Method;
import acutance.solver.SolverSettings;
import acutance.solver.WolfeRule;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Settings with everything automatic worked out for one picture. Made by {@link Restorer#plan}. */
public final class Plan {
    /** The sweep limit when a tolerance is given and no limit is. */
    private static final int PATIENT_LIMIT = 10_000;

    private final RestoreSettings settings;
    private final Psf psf;
    private final WorkingForm form;
    private final Statistics statistics;
    private final @Nullable BlurEstimate estimate;

    Plan(RestoreSettings settings, Psf psf, WorkingForm form, Statistics statistics, @Nullable BlurEstimate estimate) {
        this.settings = settings;
        this.psf = psf;
        this.form = form;
        this.statistics = statistics;
        this.estimate = estimate;
    }

    /** As they were given. */
    public RestoreSettings settings() {
        return settings;
    }

    public Psf psf() {
        return psf;
    }

    /** The standard deviation that the prior's weight is set for. */
    public double noise() {
        Double given = settings.noise();
        return given == null ? statistics.noise() : given;
    }

    public Boundary boundary() {
        Boundary given = settings.boundary();
        return given == null ? psf.usualBoundary() : given;
    }

    /** Whether the solve is in linear light: if that was asked for, or if an automatic blur proved to have acted there. */
    public boolean linear() {
        return form.linear();
    }

    WorkingForm form() {
        return form;
    }

    /** Present when the blur was automatic. */
    public Optional<BlurEstimate> estimate() {
        return Optional.ofNullable(estimate);
    }

    /** The most sweeps that will be made. */
    public int sweeps() {
        Integer given = settings.sweeps();
        if (given != null) {
            return given;
        }
        if (leavesAlone()) {
            return 0;
        }
        Double tolerance = settings.tolerance();
        return tolerance != null && tolerance > 0 ? PATIENT_LIMIT : schedule().sweepLimit();
    }

    /** Whether no blur was found and no sweeps were asked for, so that the result is the input. */
    boolean leavesAlone() {
        Integer asked = settings.sweeps();
        return (asked == null || asked == 0) && estimate != null && estimate.verdict() != BlurEstimate.Verdict.FOUND;
    }

    /** About how many sweeps will be made, for showing progress. */
    public int expectedSweeps() {
        return settings.tolerance() == null ? Math.min(sweeps(), schedule().usualSweeps()) : sweeps();
    }

    /** The same problem for another algorithm. */
    public Plan withAlgorithm(Algorithm algorithm, double omega) {
        return new Plan(
                settings.toBuilder().algorithm(algorithm).omega(omega).build(), psf, form, statistics, estimate);
    }

    /** The same problem, stopped otherwise. */
    public Plan withStopping(int sweeps, double tolerance) {
        return new Plan(
                settings.toBuilder().sweeps(sweeps).tolerance(tolerance).build(), psf, form, statistics, estimate);
    }

    Schedule schedule() {
        Weights weights = new Weights(noise(), statistics, psf, settings.strength());
        return switch (settings.prior()) {
            case NONE -> new SmoothSchedule(0, weights.settledStep() / 2);
            case SMOOTH -> new SmoothSchedule(weights.smooth(), weights.settledStep() / 2);
            case EDGES -> new EdgesSchedule(weights);
            case PATCHES -> new PatchesSchedule(weights);
        };
    }

    /** The solver's settings for a problem with so many unknowns. */
    SolverSettings solverSettings(long unknowns) {
        double root = Math.sqrt((double) unknowns);
        // The paper's threshold of 0.01 on ‖s‖ is out of a picture's reach; outside its set-up it holds per pixel.
        boolean asInPaper = settings.wolfe().equals(WolfeRule.PAPER);
        Method method =
                switch (settings.algorithm()) {
                    case PSOR -> new Method.Psor(settings.omega());
                    case APSOR -> new Method.Apsor(settings.wolfe());
                    case APSOR_SHIFT -> new Method.Shifted(settings.wolfe());
                    case APSOR_FREEZE -> new Method.Freezing(settings.wolfe(), 10, asInPaper ? 0.01 : 0.01 * root);
                };
        Double tolerance = settings.tolerance();
        return new SolverSettings(
                method, sweeps(), tolerance == null ? schedule().settledStep() * root : tolerance);
    }
}
