package acutance.ui.model;

import acutance.blur.BlurField;
import acutance.estimate.BlurEstimate;
import acutance.restore.Plan;
import acutance.restore.RestoreSettings;
import acutance.restore.SearchProgress;
import acutance.solver.SweepReport;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** What the automatic settings come to for the open picture, for the controls to show. */
public final class Findings {
    private final Background solver;
    private final Notices notices;
    private final SettingsHistory settings;
    private final Runnable changed;
    private final ReadOnlyObjectWrapper<@Nullable Plan> plan = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable BlurEstimate> estimate = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable SearchProgress> progress = new ReadOnlyObjectWrapper<>();
    private @Nullable PlanCache plans;
    private List<SweepReport> kernelSweeps = List.of();
    private boolean stopped;
    private @Nullable RestoreSettings searched;

    /** Counts the plans asked for, so that the answer to an earlier one is ignored. */
    private int requests;

    private boolean planning;
    private boolean foundLinear;
    private Optional<String> note = Optional.empty();

    Findings(Background solver, Notices notices, SettingsHistory settings, Runnable changed) {
        this.solver = solver;
        this.notices = notices;
        this.settings = settings;
        this.changed = changed;
    }

    /** The latest plan that was made. */
    public ReadOnlyObjectProperty<@Nullable Plan> planProperty() {
        return plan.getReadOnlyProperty();
    }

    /** The last blur found in this picture. It stays when the user sets another. */
    public ReadOnlyObjectProperty<@Nullable BlurEstimate> estimateProperty() {
        return estimate.getReadOnlyProperty();
    }

    /** The shake that is being tried, while the search runs. */
    public ReadOnlyObjectProperty<@Nullable SearchProgress> progressProperty() {
        return progress.getReadOnlyProperty();
    }

    /** The sweeps that are finding a shake's kernel, or that found the one in use. */
    public List<SweepReport> kernelSweeps() {
        SearchProgress now = progress.get();
        return now != null ? now.sweeps() : settings.get().psf() == null ? kernelSweeps : List.of();
    }

    /** What the search added to the last estimate: see {@link Plan#note}. */
    public Optional<String> note() {
        return note;
    }

    /** How the blur that is in use changes over the frame, once that is known. */
    public Optional<BlurField> field() {
        RestoreSettings now = settings.get();
        return Optional.ofNullable(plan.get())
                .filter(made -> made.settings().findsSameBlurAs(now))
                .flatMap(Plan::field);
    }

    /** Whether the user stopped the search, and nothing has started it again. */
    public boolean isStopped() {
        return stopped;
    }

    /** Whether the estimate, if there is one, is about to be replaced. */
    public boolean isFindingBlur() {
        return planning
                && settings.get().psf() == null
                && (searched == null || !searched.findsSameBlurAs(settings.get()));
    }

    /** Whether the solve is in linear light, by request or because the blur was found to have acted there. */
    public boolean isLinear() {
        RestoreSettings now = settings.get();
        return now.linear() || (now.psf() == null && !isFindingBlur() && foundLinear);
    }

    boolean isPlanning() {
        return planning;
    }

    @Nullable
    PlanCache plans() {
        return plans;
    }

    /** Forgets the last picture, and cancels the work on it. */
    void reset(@Nullable Document next) {
        if (plans != null) {
            plans.want(null);
        }
        plans = next == null ? null : new PlanCache(next, step -> solver.post(() -> show(step)));
        stopped = false;
        kernelSweeps = List.of();
        progress.set(null);
        requests++;
        searched = null;
        foundLinear = false;
        planning = false;
        plan.set(null);
        estimate.set(null);
    }

    /** Ends the search for the blur, if one is running. */
    void stop() {
        if (plans != null && isFindingBlur()) {
            plans.want(null);
            planning = false;
            stopped = true;
            progress.set(null);
            changed.run();
        }
    }

    private void show(SearchProgress step) {
        if (isFindingBlur()) {
            progress.set(step);
            changed.run();
        }
    }

    /** Begins to work out the current settings. */
    void replan() {
        PlanCache current = plans;
        if (current == null) {
            return;
        }
        RestoreSettings asked = settings.get();
        int request = ++requests;
        current.want(asked);
        planning = true;
        stopped = false;
        if (!isFindingBlur()) {
            progress.set(null);
        }
        solver.run(
                () -> current.plan(asked),
                made -> unlessStale(request, () -> take(made)),
                failure -> unlessStale(request, () -> {
                    if (!(failure instanceof CancellationException)) {
                        notices.error(failure);
                    }
                }));
    }

    private void take(Plan made) {
        if (made.estimate().isPresent()) {
            searched = made.settings();
            kernelSweeps = made.kernelSweeps();
            foundLinear = made.linear();
            note = made.note();
            estimate.set(made.estimate().get());
        }
        plan.set(made);
    }

    private void unlessStale(int request, Runnable outcome) {
        if (request == requests) {
            planning = false;
            progress.set(null);
            outcome.run();
            changed.run();
        }
    }
}
