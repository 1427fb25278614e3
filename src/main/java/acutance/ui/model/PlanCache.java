package acutance.ui.model;

import acutance.parallel.Workers;
import acutance.restore.Plan;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.restore.SearchProgress;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes the plans for one picture, on the solver's thread. Finding the blur takes far longer than a preview may, so a
 * blur that has been found is used again for as long as the settings that bear on it stay the same.
 */
final class PlanCache {
    private final Document document;
    private final Consumer<SearchProgress> listener;
    private volatile @Nullable RestoreSettings wanted;
    private @Nullable Plan last;
    private @Nullable Plan lastAutomatic;

    PlanCache(Document document, Consumer<SearchProgress> listener) {
        this.listener = listener;
        this.document = document;
    }

    /** From any thread: cancels the work that these settings have no use for. Null cancels all of it. */
    void want(@Nullable RestoreSettings settings) {
        wanted = settings;
    }

    Plan plan(RestoreSettings settings) {
        Plan plan =
                reused(last, settings).or(() -> reused(lastAutomatic, settings)).orElseGet(() -> measure(settings));
        last = plan;
        if (plan.estimate().isPresent()) {
            lastAutomatic = plan;
        }
        return plan;
    }

    private static Optional<Plan> reused(@Nullable Plan earlier, RestoreSettings settings) {
        return earlier == null ? Optional.empty() : earlier.withSettings(settings);
    }

    private Plan measure(RestoreSettings settings) {
        Workers workers = Workers.allCores().cancelledWhen(() -> {
            RestoreSettings now = wanted;
            return now == null || !now.findsSameBlurAs(settings);
        });
        workers.checkCancelled();
        return document.plan(settings, new Restorer(workers), listener);
    }
}
