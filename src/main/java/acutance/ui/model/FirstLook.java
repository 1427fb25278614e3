package acutance.ui.model;

import acutance.image.Region;
import acutance.parallel.Workers;
import acutance.restore.Plan;
import acutance.restore.Restoration;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Restores a small copy of the picture with a search's first blur, to be shown while the search goes on. */
final class FirstLook {
    /** That takes about half a second of one core. */
    private static final double PIXELS = 150_000;

    private final Background thread;
    private volatile @Nullable Run latest;

    FirstLook(Executor window) {
        thread = new Background("first-look", window);
    }

    /** Unless it is made, or in the making. A failure is not reported: the run that it stands in for will meet it too. */
    void make(Document document, RestoreSettings settings, Plan plan, Consumer<Run> done) {
        Run last = latest;
        if (last != null && last.document().equals(document) && last.settings().solvesSameAs(settings)) {
            return;
        }
        Region all = document.picture().bounds();
        int reduction = Math.max(2, Integer.highestOneBit((int)
                (1.5 * Math.sqrt((double) all.width() * all.height() / PIXELS))));
        Run run = Run.provisional(document, settings, reduction);
        latest = run;
        thread.run(
                () -> {
                    Restoration restoration = new Restorer(Workers.of(1).cancelledWhen(() -> latest != run))
                            .overview(document.picture(), plan, null, all, reduction);
                    restoration.run(sweep -> {});
                    return restoration;
                },
                restoration -> {
                    if (latest == run) {
                        run.advance(
                                restoration, List.of(), 0, restoration.stop().orElseThrow());
                        done.accept(run);
                    }
                },
                failure -> {});
    }

    void cancel() {
        latest = null;
    }
}
