package acutance.solver;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The one loop behind every algorithm of the paper: sweep, choose the next ω, test the step. Run it to its end with
 * {@link #run}, or a sweep at a time with {@link #sweep}, which lets several solves keep pace with each other.
 */
public final class Solver {
    private final Problem problem;
    private final SolverSettings settings;
    private final OmegaControl control;
    private int sweeps;
    private long nanos;
    private volatile @Nullable Stop stop;

    public Solver(Problem problem, SolverSettings settings) {
        this.problem = problem;
        this.settings = settings;
        this.control = OmegaControl.of(problem, settings);
        this.stop = settings.maxSweeps() == 0 ? Stop.SWEEP_LIMIT : null;
    }

    /** Sweeps until the solve ends, reporting every sweep. {@code cancelled} is asked before each. */
    public Stop run(Consumer<SweepReport> listener, BooleanSupplier cancelled) {
        while (stop == null) {
            if (cancelled.getAsBoolean()) {
                stop = Stop.CANCELLED;
            } else {
                sweep().ifPresent(listener);
            }
        }
        return stop;
    }

    /** Makes one sweep. Empty if the solve has ended, or was cancelled during this sweep. */
    public Optional<SweepReport> sweep() {
        if (stop != null) {
            return Optional.empty();
        }
        long started = System.nanoTime();
        double omega = control.omega;
        Phase phase = control.phase();
        SweepResult result;
        try {
            result = problem.sweep(omega);
        } catch (CancellationException cancelled) {
            stop = Stop.CANCELLED;
            return Optional.empty();
        }
        sweeps++;
        if (!Double.isFinite(result.step()) || !Double.isFinite(result.objective())) {
            stop = Stop.DIVERGED;
        } else if (phase != Phase.SHIFTED && problem.isSettled() && settings.accepts(result.step())) {
            stop = Stop.CONVERGED;
        } else if (sweeps == settings.maxSweeps()) {
            stop = Stop.SWEEP_LIMIT;
        } else {
            control.update(result);
        }
        nanos += System.nanoTime() - started;
        return Optional.of(new SweepReport(
                sweeps, omega, phase, result.objective(), result.step(), result.residual(), nanos / 1e9));
    }

    /** Why the solve ended; empty while it goes on. */
    public Optional<Stop> stop() {
        return Optional.ofNullable(stop);
    }
}
