package acutance.ui.model;

import acutance.blur.BlurField;
import acutance.estimate.BlurEstimate;
import acutance.image.Region;
import acutance.parallel.Workers;
import acutance.restore.Areas;
import acutance.restore.Plan;
import acutance.restore.Restoration;
import acutance.restore.RestoreSettings;
import acutance.restore.SearchProgress;
import acutance.solver.SweepReport;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** What the automatic settings come to for the open picture, for the controls to show. */
public final class Findings {
    private final Background solver;
    private final Notices notices;
    private final SettingsHistory settings;
    private final Runnable changed;
    private final Runnable early;
    private final ReadOnlyObjectWrapper<@Nullable Plan> plan = new ReadOnlyObjectWrapper<>();

    /** By area, the last plan that took a search. */
    private final Map<Integer, Plan> searched = new HashMap<>();

    private final ReadOnlyObjectWrapper<@Nullable SearchProgress> progress = new ReadOnlyObjectWrapper<>();
    private @Nullable PlanCache plans;

    private boolean stopped;

    /** Counts the plans asked for, so that the answer to an earlier one is ignored. */
    private int requests;

    /** And the pictures, likewise. */
    private int pictures;

    private boolean planning;
    private @Nullable Plan first;

    /** @param early is told when there is a {@link #firstPlan} */
    Findings(Background solver, Notices notices, SettingsHistory settings, Runnable changed, Runnable early) {
        this.early = early;
        this.solver = solver;
        this.notices = notices;
        this.settings = settings;
        this.changed = changed;
    }

    /** The latest plan that was made. */
    public ReadOnlyObjectProperty<@Nullable Plan> planProperty() {
        return plan.getReadOnlyProperty();
    }

    private Optional<Plan> lastSearch() {
        return Optional.ofNullable(searched.get(settings.areaIndex()));
    }

    /** The last blur found in the chosen area. It stays when the user sets another. */
    public Optional<BlurEstimate> estimate() {
        return lastSearch().flatMap(Plan::estimate);
    }

    /** The plan of the chosen area as its settings are now, once that is known. */
    public Optional<Plan> ofArea() {
        return Stream.ofNullable(plan.get())
                .flatMap(made -> made.areas().stream())
                .flatMap(area -> area.withSettings(settings.area()).stream())
                .findFirst();
    }

    /** The chosen area's settings with the blur that was found written out, so that it need not be sought again; empty if none was. */
    public Optional<RestoreSettings> asFound() {
        return ofArea().filter(area -> area.sweeps() > 0 && area.estimate().isPresent())
                .map(Plan::settingsWithBlur);
    }

    /** A job for any thread: restores a part of the picture with other settings. Their plan is kept, so that taking them costs no search. */
    public Callable<Restoration> trial(RestoreSettings other, Region part, int reduction, Workers workers) {
        PlanCache cache = Objects.requireNonNull(plans);
        return () -> {
            workers.checkCancelled();
            Restoration restoration = cache.start(cache.plan(other, workers), part, reduction, workers);
            restoration.run(sweep -> {});
            workers.checkCancelled();
            return restoration;
        };
    }

    /** The shake that is being tried, while the search runs. */
    public ReadOnlyObjectProperty<@Nullable SearchProgress> progressProperty() {
        return progress.getReadOnlyProperty();
    }

    /** The sweeps that are finding a shake's kernel, or that found the one in use. */
    public List<SweepReport> kernelSweeps() {
        SearchProgress now = progress.get();
        return now != null
                ? now.sweeps()
                : lastSearch()
                        .filter(made -> settings.area().psf() == null)
                        .map(Plan::kernelSweeps)
                        .orElse(List.of());
    }

    /** What the search added to the last estimate: see {@link Plan#note}. */
    public Optional<String> note() {
        return lastSearch().flatMap(Plan::note);
    }

    /** How the blur that is in use changes over the frame, once that is known. */
    public Optional<BlurField> field() {
        return ofArea().flatMap(Plan::field);
    }

    /** Whether the user stopped the search, and nothing has started it again. */
    public boolean isStopped() {
        return stopped;
    }

    /** Whether the estimate, if there is one, is about to be replaced. */
    public boolean isFindingBlur() {
        return planning
                && Areas.of(settings.get()).stream()
                        .anyMatch(area -> area.psf() == null
                                && searched.values().stream()
                                        .noneMatch(made -> made.settings().findsSameBlurAs(area)));
    }

    /** Whether the solve is in linear light, by request or because the blur was found to have acted there. */
    public boolean isLinear() {
        RestoreSettings now = settings.area();
        return now.linear()
                || (now.psf() == null
                        && !isFindingBlur()
                        && lastSearch().filter(Plan::linear).isPresent());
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
        int picture = ++pictures;
        plans = next == null
                ? null
                : new PlanCache(
                        next,
                        step -> solver.post(() -> show(step)),
                        found -> solver.post(() -> showEarly(picture, found)));
        stopped = false;
        first = null;
        progress.set(null);
        requests++;
        searched.clear();

        planning = false;
        plan.set(null);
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

    /** The search's first answer, for as long as it goes on. */
    Optional<Plan> firstPlan() {
        return Optional.ofNullable(first).filter(unused -> isFindingBlur());
    }

    private void showEarly(int picture, Plan found) {
        if (picture == pictures && isFindingBlur()) {
            first = found;
            early.run();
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
        List<Plan> areas = made.areas();
        searched.keySet().removeIf(index -> index >= areas.size());
        for (int i = 0; i < areas.size(); i++) {
            if (areas.get(i).estimate().isPresent()) {
                searched.put(i, areas.get(i));
            }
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
