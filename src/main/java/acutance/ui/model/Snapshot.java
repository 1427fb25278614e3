package acutance.ui.model;

import acutance.image.Region;
import acutance.parallel.Workers;
import acutance.restore.RestoreSettings;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** The pixels of the settings' snapshot. They are the run's that was on screen when it was taken, for as long as that covers the view. */
public final class Snapshot {
    private final Session session;
    private final Background solver;
    private final Notices notices;
    private final Runnable changed;
    private @Nullable Run shown;
    private @Nullable Run latest;

    Snapshot(Session session, Background solver, Notices notices, Runnable changed) {
        this.session = session;
        this.solver = solver;
        this.notices = notices;
        this.changed = changed;
    }

    /** Keeps the present settings to compare with. A snapshot that was there becomes the present settings if {@code swap} is set. */
    public void take(boolean swap) {
        SettingsHistory settings = session.settings();
        RestoreSettings earlier = settings.snapshot();
        Run run = session.shownProperty().get();
        forget();
        shown = run != null && run.stop() != null && !run.isCancelled() ? run : null;
        latest = shown;
        settings.set(swap && earlier != null ? earlier : settings.get(), settings.get());
    }

    /** Empty if there is no snapshot, or none of it has been solved yet. */
    public Optional<Run> run() {
        RestoreSettings wanted = session.settings().snapshot();
        return Optional.ofNullable(shown)
                .filter(run -> wanted != null && run.settings().solvesSameAs(wanted));
    }

    /** Solves a part, unless that is done or under way. */
    public void preview(Region region, int reduction) {
        RestoreSettings wanted = session.settings().snapshot();
        Document open = session.documentProperty().get();
        if (wanted == null || open == null) {
            forget();
        } else if (latest == null || !latest.shows(wanted, region, reduction)) {
            Optional.ofNullable(latest).filter(Run::isChanging).ifPresent(Run::cancel);
            Run run = new Run(open, wanted, region, reduction);
            latest = run;
            solver.run(
                    session.findings()
                            .trial(wanted, region, reduction, Workers.allCores().cancelledWhen(run::isCancelled)),
                    restoration -> {
                        if (run == latest) {
                            run.advance(
                                    restoration,
                                    List.of(),
                                    0,
                                    restoration.stop().orElseThrow());
                            shown = run;
                            changed.run();
                        }
                    },
                    failure -> {
                        if (!(failure instanceof CancellationException)) {
                            notices.error(failure);
                        }
                    });
        }
    }

    void forget() {
        Optional.ofNullable(latest).filter(Run::isChanging).ifPresent(Run::cancel);
        latest = null;
        shown = null;
    }
}
