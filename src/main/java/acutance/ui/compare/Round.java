package acutance.ui.compare;

import acutance.experiment.Comparison;
import acutance.experiment.OmegaChoice;
import acutance.experiment.OmegaScan;
import acutance.experiment.Outcome;
import acutance.experiment.Subject;
import acutance.experiment.Timeline;
import acutance.image.Region;
import acutance.parallel.Workers;
import acutance.restore.Plan;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.ui.model.Document;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One press of Start: a comparison or a scan, with what it was started on. */
final class Round {
    private static final long REPORT_NANOS = 80_000_000;

    /** After Stop, the runs have this long to reach the same sweep, before the sweep under way is cut short. */
    private static final long GRACE_NANOS = 150_000_000;

    private static final long TIMELINE_BYTES = 400L << 20;

    /** The two things that the mode does. */
    enum Kind {
        COMPARISON,
        SCAN
    }

    /** What the solver's thread hands to the window's. The comparison is null for a scan, and before the start. */
    record Report(@Nullable Plan plan, @Nullable Comparison comparison, List<Outcome> outcomes) {}

    final Kind kind;
    final Document document;
    final RestoreSettings settings;
    final Region region;
    final Gate gate = new Gate();
    final Timeline timeline =
            new Timeline(Math.min(TIMELINE_BYTES, Runtime.getRuntime().maxMemory() / 8));
    private final List<OmegaChoice> choices;
    private volatile long cutOff;
    private volatile boolean stopped;
    private volatile boolean running = true;
    private Report report = new Report(null, null, List.of());

    Round(Kind kind, Document document, RestoreSettings settings, Region region, List<OmegaChoice> choices) {
        this.kind = kind;
        this.document = document;
        this.settings = settings;
        this.region = region;
        this.choices = choices;
    }

    /** Runs on the solver's thread, and returns the last report. */
    Report solve(Function<Restorer, Plan> planner, Consumer<Report> listener) {
        Workers workers = Workers.allCores().cancelledWhen(() -> stopped && System.nanoTime() - cutOff >= 0);
        workers.checkCancelled();
        Restorer restorer = new Restorer(workers);
        Plan plan = planner.apply(restorer);
        Subject subject = new Subject(document.picture(), plan, document.original(), region);
        subject.warmUp(restorer);
        if (kind == Kind.SCAN) {
            listener.accept(new Report(plan, null, List.of()));
            return new Report(
                    plan,
                    null,
                    OmegaScan.run(restorer, subject, runs -> listener.accept(new Report(plan, null, runs))));
        }
        Comparison comparison = new Comparison(restorer, subject, choices);
        long reported = System.nanoTime() - REPORT_NANOS;
        int sweep = 0;
        do {
            timeline.record(sweep++, comparison);
            if (gate.isPaused() || System.nanoTime() - reported >= REPORT_NANOS) {
                listener.accept(new Report(plan, comparison, comparison.outcomes()));
                reported = System.nanoTime();
            }
            gate.pass();
        } while (!stopped && comparison.advance());
        return new Report(plan, comparison, comparison.measured());
    }

    void stop() {
        if (running && !stopped) {
            cutOff = System.nanoTime() + (kind == Kind.COMPARISON ? GRACE_NANOS : 0);
            stopped = true;
            gate.setPaused(false);
        }
    }

    void take(Report latest) {
        report = latest;
    }

    void end() {
        running = false;
    }

    boolean isRunning() {
        return running;
    }

    boolean wasStopped() {
        return stopped;
    }

    List<Outcome> outcomes() {
        return report.outcomes();
    }

    @Nullable
    Comparison comparison() {
        return report.comparison();
    }

    @Nullable
    Plan plan() {
        return report.plan();
    }

    /** The sweep that the longest run has reached. */
    int sweeps() {
        return outcomes().stream().mapToInt(Outcome::sweeps).max().orElse(0);
    }

    /** The share done, from 0 to 1. */
    double fraction() {
        Plan plan = plan();
        if (kind == Kind.SCAN) {
            return (double) outcomes().size() / OmegaScan.CHOICES.size();
        }
        return plan == null ? 0 : sweeps() / Math.max(plan.expectedSweeps(), sweeps() + 1.0);
    }

    /** The settings that make this run on their own. A scan gives every run the same sweeps, so those are among them. */
    RestoreSettings settingsOf(Outcome run) {
        OmegaChoice choice = run.choice();
        RestoreSettings.Builder own = settings.toBuilder()
                .algorithm(choice.algorithm())
                .omega(choice.isFixed() ? choice.omega() : settings.omega());
        return (kind == Kind.SCAN && settings.tolerance() == null
                        ? own.sweeps(run.sweeps()).tolerance(0.0)
                        : own)
                .build();
    }

    /** Whether other settings pose the same problem. Their method and ω do not matter: each run brings its own. */
    boolean matches(RestoreSettings other) {
        return other.toBuilder()
                        .algorithm(settings.algorithm())
                        .omega(settings.omega())
                        .build()
                        .solvesSameAs(settings)
                || outcomes().stream().anyMatch(run -> settingsOf(run).solvesSameAs(other));
    }
}
