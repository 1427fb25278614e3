package acutance.ui.model;

import acutance.estimate.BlurEstimate;
import acutance.restore.Plan;
import acutance.restore.RestoreSettings;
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
    private @Nullable PlanCache plans;
    private @Nullable RestoreSettings searched;
    private boolean planning;
    private boolean foundLinear;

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
    void reset(@Nullable PlanCache next) {
        if (plans != null) {
            plans.want(null);
        }
        plans = next;
        searched = null;
        foundLinear = false;
        planning = false;
        plan.set(null);
        estimate.set(null);
    }

    /** Begins to work out the current settings. */
    void replan() {
        PlanCache current = plans;
        if (current == null) {
            return;
        }
        RestoreSettings asked = settings.get();
        current.want(asked);
        planning = true;
        solver.run(
                () -> current.plan(asked),
                made -> unlessStale(current, asked, () -> take(made)),
                failure -> unlessStale(current, asked, () -> {
                    if (!(failure instanceof CancellationException)) {
                        notices.error(failure);
                    }
                }));
    }

    private void take(Plan made) {
        if (made.estimate().isPresent()) {
            searched = made.settings();
            foundLinear = made.linear();
            estimate.set(made.estimate().get());
        }
        plan.set(made);
    }

    private void unlessStale(PlanCache from, RestoreSettings asked, Runnable outcome) {
        if (from == plans && asked.equals(settings.get())) {
            planning = false;
            outcome.run();
            changed.run();
        }
    }
}
