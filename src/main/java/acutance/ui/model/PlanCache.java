package acutance.ui.model;

import acutance.image.Region;
import acutance.job.StackPlans;
import acutance.parallel.Workers;
import acutance.restore.Areas;
import acutance.restore.Plan;
import acutance.restore.Restoration;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.restore.SearchProgress;
import java.io.IOException;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes the plans for one picture. Finding a blur takes far longer than a preview may, so the plan of each area is used again for as
 * long as the settings that bear on it stay the same.
 */
final class PlanCache {
    /** Of the plans with a given blur, and as many of those that took a search. */
    private static final int MOST_KEPT = 12;

    private final Document document;
    private final Consumer<SearchProgress> listener;
    private final Consumer<Plan> early;
    private final Deque<Plan> given = new ConcurrentLinkedDeque<>();
    private final Deque<Plan> searched = new ConcurrentLinkedDeque<>();
    private volatile @Nullable RestoreSettings wanted;

    PlanCache(Document document, Consumer<SearchProgress> listener, Consumer<Plan> early) {
        this.early = early;
        this.listener = listener;
        this.document = document;
    }

    /** From any thread: cancels the work that these settings have no use for. Null cancels all of it. */
    void want(@Nullable RestoreSettings settings) {
        wanted = settings;
    }

    /** For the settings that are wanted. */
    Plan plan(RestoreSettings settings) {
        return plan(
                settings,
                listener,
                early,
                area -> Workers.allCores().cancelledWhen(() -> {
                    RestoreSettings now = wanted;
                    return now == null || Areas.of(now).stream().noneMatch(area::findsSameBlurAs);
                }));
    }

    /** For any others, from any thread. */
    Plan plan(RestoreSettings settings, Workers workers) {
        return plan(settings, progress -> {}, null, area -> workers);
    }

    private Plan plan(
            RestoreSettings settings,
            Consumer<SearchProgress> progress,
            @Nullable Consumer<Plan> first,
            Function<RestoreSettings, Workers> workers) {
        return Plan.joined(
                settings,
                Areas.of(settings).stream()
                        .map(area -> {
                            Deque<Plan> kept = area.psf() == null ? searched : given;
                            return kept.stream()
                                    .flatMap(plan -> plan.withSettings(area).stream())
                                    .findFirst()
                                    .orElseGet(() -> {
                                        workers.apply(area).checkCancelled();
                                        Plan made =
                                                document.plan(area, new Restorer(workers.apply(area)), progress, first);
                                        kept.addFirst(made);
                                        if (kept.size() > MOST_KEPT) {
                                            kept.removeLast();
                                        }
                                        return made;
                                    });
                        })
                        .toList());
    }

    /** @param reduction above 1 for an overview, which is solved so many times smaller */
    Restoration start(Plan plan, Region region, int reduction, Workers workers) throws IOException {
        StackPlans stack = document.stack();
        if (stack != null && (reduction == 1 || plan.isVolume())) {
            return stack.start(document.plane(), document.picture(), plan, document.original(), region, workers);
        }
        Restorer restorer = new Restorer(workers);
        return reduction > 1
                ? restorer.overview(document.picture(), plan, document.original(), region, reduction)
                : restorer.start(document.picture(), plan, document.original(), region);
    }
}
