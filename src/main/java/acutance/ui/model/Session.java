package acutance.ui.model;

import acutance.image.Region;
import acutance.parallel.Workers;
import acutance.restore.Plan;
import acutance.restore.Progress;
import acutance.restore.Restoration;
import acutance.restore.RestoreSettings;
import acutance.solver.Stop;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/**
 * The open picture, its settings and its solves. All of it belongs to the window's thread. Solves go one at a time, so
 * that two never need memory at once, and a newer one cancels the older, whose reports are then ignored.
 */
public final class Session {
    /** Above this many pixels, the old result's memory is let go before a new one is begun. */
    private static final long LARGE_PICTURE = 4_000_000;

    private final Background solver;
    private final Notices notices;
    private final SettingsHistory settings = new SettingsHistory();
    private final ReadOnlyObjectWrapper<@Nullable Document> document = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable Run> running = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable Run> shown = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final List<Runnable> listeners = new ArrayList<>();
    private final List<Consumer<Run>> awaitingResult = new ArrayList<>();
    private final Findings findings;
    private final Snapshot snapshot;
    private final FirstLook firstLook;
    private @Nullable Run result;
    private volatile @Nullable Region inView;

    public Session(Executor window, Notices notices) {
        this.notices = notices;
        solver = new Background("solver", window);
        firstLook = new FirstLook(window);
        findings = new Findings(solver, notices, settings, this::changed, this::showEarly);
        snapshot = new Snapshot(this, new Background("snapshot", window), notices, this::changed);
        settings.property().addListener((observable, old, now) -> {
            if (!now.solvesSameAs(old)) {
                settingsChanged();
            }
        });
        settings.onChange(this::changed);
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public SettingsHistory settings() {
        return settings;
    }

    public ReadOnlyObjectProperty<@Nullable Document> documentProperty() {
        return document.getReadOnlyProperty();
    }

    public Findings findings() {
        return findings;
    }

    public ReadOnlyObjectProperty<@Nullable Run> runningProperty() {
        return running.getReadOnlyProperty();
    }

    /** Whether {@link #stop} has anything to end. */
    public ReadOnlyBooleanProperty busyProperty() {
        return busy.getReadOnlyProperty();
    }

    /** The run whose pixels are on screen. */
    public ReadOnlyObjectProperty<@Nullable Run> shownProperty() {
        return shown.getReadOnlyProperty();
    }

    /** Calls the listener whenever the runs or their status change, sweeps included. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public ResultStatus status() {
        Run run = shown.get();
        if (run == null) {
            return ResultStatus.INPUT;
        } else if (!run.settings().solvesSameAs(settings.get())) {
            return ResultStatus.OUTDATED;
        } else if (!run.isWhole()) {
            return ResultStatus.PREVIEW;
        } else if (run == result) {
            return run.stop() == Stop.CANCELLED ? ResultStatus.STOPPED : ResultStatus.RESULT;
        }
        return run == running.get() ? ResultStatus.SOLVING : ResultStatus.OUTDATED;
    }

    /** Whether closing the picture would lose a result, or one in the making. */
    public boolean hasUnexportedResult() {
        Run run = running.get();
        return isResultAwaited()
                || (result != null && result.isWorthKeeping())
                || (run != null && run.isWhole() && run.isWorthKeeping());
    }

    /** Replaces the picture; null closes it. */
    public void open(@Nullable Document next, RestoreSettings initial) {
        abandon();
        if (document.get() != null) {
            giveMemoryBack(document.get());
        }
        document.set(null);
        findings.reset(null);
        result = null;
        shown.set(null);
        settings.restart(initial);
        showPlane(next);
    }

    /** Goes to another plane of the open stack. The settings and their history stay. */
    public void showPlane(@Nullable Document next) {
        abandon();
        snapshot.forget();
        result = null;
        shown.set(null);
        findings.reset(next);
        findings.replan();
        document.set(next);
        changed();
    }

    /** Solves the whole picture, unless that is under way already. */
    public void deblur() {
        Document open = document.get();
        Run run = running.get();
        if (open != null && (run == null || !run.isWhole() || run.isCancelled() || isFinishingEarlierRun())) {
            start(open, open.picture().bounds(), 1);
        }
        if (running.get() != null) {
            running.get().markRequested();
        }
    }

    /** Solves a part, unless the screen shows it already or soon will. All of a picture gives a full result. */
    public void preview(Region region) {
        preview(region, 1);
    }

    /** With a reduction above 1 it is solved so many times smaller, which is all that the screen shows of a large region. */
    public void preview(Region region, int reduction) {
        Document open = document.get();
        Run latest = running.get() != null ? running.get() : shown.get();
        boolean covered = latest != null
                && latest.shows(settings.get(), region, reduction)
                && (latest == result || !latest.isCancelled());
        if (open != null && !covered && !isFinishingEarlierRun()) {
            start(open, region, reduction);
        }
    }

    /** Tells what is on screen. A picture that is solved in parts gets those first. */
    public void lookAt(Region region) {
        inView = region;
    }

    /** Whether a long run of the whole picture is going on, though the settings have changed since it began. */
    public boolean isFinishingEarlierRun() {
        Run run = running.get();
        return run != null && !run.settings().solvesSameAs(settings.get());
    }

    /** Ends the run or the search for the blur. It keeps the picture so far, once that is better than what was there. */
    public void stop() {
        findings.stop();
        Run run = running.get();
        if (run != null && !run.isPresentable()) {
            abandon();
            if (run.isWhole() && !run.history().isEmpty()) {
                notices.note("Stopped before the picture had improved, so it stays as it was.");
            }
            if (run.isWhole()) {
                giveMemoryBack(run.document());
            }
            changed();
        } else if (run != null) {
            cancel(run);
        }
    }

    /** Passes on the full result for the current settings, solving for it first if need be. */
    public void withResult(Consumer<Run> receiver) {
        if (result != null && result.settings().solvesSameAs(settings.get())) {
            receiver.accept(result);
        } else if (document.get() != null) {
            deblur();
            awaitingResult.add(receiver);
        }
    }

    public boolean isResultAwaited() {
        return !awaitingResult.isEmpty();
    }

    /** Cancels all work, and drops the picture. */
    public void close() {
        open(null, RestoreSettings.DEFAULT);
    }

    private void settingsChanged() {
        Run run = running.get();
        if (run == null || !run.isLong()) {
            abandon();
        }
        if (result != null && result.settings().solvesSameAs(settings.get())) {
            shown.set(result);
        }
        findings.replan();
        changed();
    }

    private void start(Document open, Region region, int reduction) {
        abandon();
        notices.dismissErrors();
        if (findings.isStopped()) {
            findings.replan();
        }
        Run run = new Run(open, settings.get(), region, reduction);
        if (run.isWhole() && (long) region.width() * region.height() > LARGE_PICTURE) {
            if (shown.get() != null && shown.get().isWhole()) {
                shown.set(null);
            }
            result = null;
        }
        running.set(run);
        PlanCache current = Objects.requireNonNull(findings.plans());
        solver.run(() -> solve(run, current), Runnable::run, failure -> fail(run, failure));
        showEarly();
        changed();
    }

    /** Only in place of a run that is waiting for the search. */
    private void showEarly() {
        Run waiting = running.get();
        Plan first = findings.firstPlan().orElse(null);
        if (waiting != null && first != null && waiting.settings().findsSameBlurAs(first.settings())) {
            first.withSettings(waiting.settings())
                    .ifPresent(plan -> firstLook.make(waiting.document(), waiting.settings(), plan, run -> {
                        if (running.get() != null
                                && findings.isFindingBlur()
                                && run.document().equals(document.get())
                                && run.settings().solvesSameAs(settings.get())) {
                            shown.set(run);
                            changed();
                        }
                    }));
        }
    }

    /** Runs on the solver's thread, and returns the last report. */
    private Runnable solve(Run run, PlanCache from) throws IOException {
        Workers workers = Workers.allCores().cancelledWhen(run::isCancelled);
        workers.checkCancelled();
        Restoration restoration = from.start(from.plan(run.settings()), run.region(), run.reduction(), workers);
        SweepRelay relay =
                new SweepRelay((sweeps, seconds) -> solver.post(() -> report(run, restoration, sweeps, seconds, null)));
        Stop stop = restoration.run(relay.andThen(sweep -> {
            Region looked = inView;
            if (looked != null && run.isWhole() && run.region().contains(looked)) {
                restoration.favour(looked);
            }
        }));
        double seconds = relay.seconds();
        return () -> report(run, restoration, relay.unsent(), seconds, stop);
    }

    private void report(Run run, Restoration restoration, List<Progress> sweeps, double seconds, @Nullable Stop stop) {
        if (run == running.get()) {
            run.advance(restoration, sweeps, seconds, stop);
            advanced(run);
        }
    }

    private void advanced(Run run) {
        Stop stop = run.stop();
        if (stop == Stop.DIVERGED) {
            fail(run, new IllegalArgumentException("the solve diverged; try another blur, or reset all settings"));
            return;
        }
        if (run.isPresentable() && (stop != null || !showsBetterThan(run))) {
            if (run.isWhole()) {
                result = stop == null ? null : run;
            }
            shown.set(run);
        }
        if (stop != null) {
            running.set(null);
            if (run.isWhole()) {
                giveMemoryBack(run.document());
            }
            List<Consumer<Run>> receivers = List.copyOf(awaitingResult);
            awaitingResult.clear();
            receivers.forEach(receiver -> receiver.accept(run));
        }
        changed();
    }

    /** Whether the screen has a full-size preview of a part that the run has so far only solved smaller. */
    private boolean showsBetterThan(Run run) {
        Run preview = shown.get();
        return preview != null
                && preview != run
                && run.isWhole()
                && !preview.isWhole()
                && preview.reduction() == 1
                && preview.settings().solvesSameAs(run.settings())
                && !run.restoration().isSolved(preview.region());
    }

    /** Java gives memory back to the system only after a collection, and an idle window causes none. */
    private void giveMemoryBack(Document open) {
        if ((long) open.picture().width() * open.picture().height() > LARGE_PICTURE) {
            // A moment later, when the views have let go too.
            CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS).execute(System::gc);
        }
    }

    private void fail(Run run, Throwable failure) {
        if (run == running.get()) {
            abandon();
            if (shown.get() == run) {
                shown.set(result);
            }
            if (!(failure instanceof CancellationException)) {
                notices.error(failure);
            }
            changed();
        }
    }

    private void abandon() {
        Run run = running.get();
        if (run != null) {
            cancel(run);
            running.set(null);
        }
    }

    private void cancel(Run run) {
        run.cancel();
        if (!awaitingResult.isEmpty()) {
            awaitingResult.clear();
            notices.note("The deblurring did not finish, so nothing was exported or copied.");
        }
    }

    private void changed() {
        if (running.get() == null) {
            firstLook.cancel();
            if (shown.get() != null && shown.get().isProvisional()) {
                shown.set(result);
            }
        }
        busy.set(running.get() != null || findings.isFindingBlur());
        listeners.forEach(Runnable::run);
    }
}
