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
    private @Nullable Surveyor surveyor;
    private @Nullable RestoreSettings searched;
    private boolean surveying;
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
        return surveying && settings.get().psf() == null && !Surveyor.sameSearch(settings.get(), searched);
    }

    /** Whether the solve is in linear light, by request or because the blur was found to have acted there. */
    public boolean isLinear() {
        RestoreSettings now = settings.get();
        return now.linear() || (now.psf() == null && !isFindingBlur() && foundLinear);
    }

    boolean isSurveying() {
        return surveying;
    }

    @Nullable
    Surveyor surveyor() {
        return surveyor;
    }

    /** Forgets the last picture, and cancels the work on it. */
    void reset(@Nullable Surveyor next) {
        if (surveyor != null) {
            surveyor.want(null);
        }
        surveyor = next;
        searched = null;
        foundLinear = false;
        surveying = false;
        plan.set(null);
        estimate.set(null);
    }

    /** Begins to work out the current settings. */
    void survey() {
        Surveyor current = surveyor;
        if (current == null) {
            return;
        }
        RestoreSettings asked = settings.get();
        current.want(asked);
        surveying = true;
        solver.run(
                () -> current.survey(asked),
                made -> unlessStale(current, asked, () -> take(made)),
                failure -> unlessStale(current, asked, () -> {
                    if (!(failure instanceof CancellationException)) {
                        notices.error(failure);
                    }
                }));
    }

    private void take(Surveyor.Survey made) {
        if (made.estimate() != null) {
            searched = made.settings();
            foundLinear = made.plan().linear();
            estimate.set(made.estimate());
        }
        plan.set(made.plan());
    }

    private void unlessStale(Surveyor from, RestoreSettings asked, Runnable outcome) {
        if (from == surveyor && asked.equals(settings.get())) {
            surveying = false;
            outcome.run();
            changed.run();
        }
    }
}
