package acutance.ui.study;

import acutance.experiment.OmegaChoice;
import acutance.experiment.Outcome;
import acutance.experiment.study.Study;
import acutance.experiment.study.StudySettings;
import acutance.restore.RestoreSettings;
import acutance.ui.model.Background;
import acutance.ui.model.Document;
import acutance.ui.model.Notices;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import javafx.collections.ListChangeListener;
import org.jspecify.annotations.Nullable;

/**
 * The state of the Study workspace. It belongs to the window's thread. Any change to the problem starts the runs afresh. They
 * are solved ahead, and what is shown follows a playhead, so pausing, stepping and replaying cost nothing.
 */
final class StudyModel {
    private final Background solver;
    private final Notices notices;
    private final Lineup lineup = new Lineup();
    private final List<Runnable> listeners = new ArrayList<>();
    private Study study = Study.CONVERGENCE;
    private StudySettings settings = study.settings();
    private Page page = Page.COMPARE;
    private OmegaChoice method = OmegaChoice.ADAPTIVE;
    private @Nullable Document sharp;

    /** The round that is being solved, and the latest that any round has reported. */
    private @Nullable Round solving;

    private Round.@Nullable Report report;

    /** Whether that report is of the present settings. If not, it stays on screen only until the next comes. */
    private boolean current;

    private int sweep;
    private boolean playing;
    private int selected;

    StudyModel(Executor window, Notices notices) {
        this.solver = new Background("study", window);
        this.notices = notices;
        lineup.setAll(study.runs());
        lineup.choices().addListener((ListChangeListener<OmegaChoice>) change -> start());
    }

    /** Calls the listener now, and whenever anything here changes. */
    void onChange(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }

    @Nullable
    Document sharp() {
        return sharp;
    }

    /** Its original is taken, if it has one. */
    void open(Document picture) {
        sharp = picture;
        start();
    }

    Study study() {
        return study;
    }

    /** Takes its set-up and its runs, even if it is the present study. */
    void choose(Study value) {
        study = value;
        settings = value.settings();
        method = OmegaChoice.ADAPTIVE;
        lineup.setAll(value.runs());
    }

    StudySettings settings() {
        return settings;
    }

    void set(StudySettings value) {
        if (!value.equals(settings)) {
            settings = value;
            start();
        }
    }

    void change(UnaryOperator<RestoreSettings.Builder> change) {
        set(settings.with(change));
    }

    Page page() {
        return page;
    }

    void setPage(Page value) {
        page = value;
        report = null;
        start();
    }

    Lineup lineup() {
        return lineup;
    }

    /** That of the page with one run. */
    OmegaChoice method() {
        return method;
    }

    void setMethod(OmegaChoice value) {
        method = value;
        start();
    }

    /** Solves afresh, and plays from sweep 0. */
    void start() {
        if (solving != null) {
            solving.stop();
        }
        if (sharp != null) {
            notices.dismissErrors();
            Round round = new Round(page, sharp, settings, page == Page.ONE_RUN ? List.of(method) : lineup.snapshot());
            solving = round;
            current = false;
            playing = page != Page.SCAN;
            solver.run(
                    () -> round.solve(latest -> solver.post(() -> take(round, latest, false))),
                    last -> take(round, last, true),
                    failure -> fail(round, failure));
        }
        changed();
    }

    private void take(Round round, Round.Report latest, boolean last) {
        if (round == solving) {
            sweep = current ? sweep : 0;
            selected = current ? selected : 0;
            current = true;
            report = latest;
            solving = last ? null : round;
            changed();
        }
    }

    private void fail(Round round, Throwable failure) {
        if (round == solving) {
            if (!(failure instanceof CancellationException)) {
                notices.error(failure);
            }
            solving = null;
            playing = false;
            report = current ? report : null;
            changed();
        }
    }

    /** Pauses, and ends the solving. What has been solved stays. */
    void stop() {
        if (solving != null) {
            solving.stop();
        }
        playing = false;
        changed();
    }

    boolean isSolving() {
        return solving != null;
    }

    Round.@Nullable Report report() {
        return report;
    }

    /** Whether the report is of the present settings. */
    boolean isCurrent() {
        return current && report != null;
    }

    /** The runs as far as they have been solved. */
    List<Outcome> outcomes() {
        return report == null ? List.of() : report.outcomes();
    }

    /** The runs as of the playhead. A scan has none. */
    List<Outcome> shown() {
        return page == Page.SCAN
                ? outcomes()
                : outcomes().stream().map(run -> run.after(sweep)).toList();
    }

    /** The place of the run that is described, and exported by itself. */
    int selected() {
        return selected;
    }

    void select(int place) {
        selected = place;
        changed();
    }

    /** The playhead. */
    int sweep() {
        return sweep;
    }

    int lastSweep() {
        return outcomes().stream().mapToInt(Outcome::sweeps).max().orElse(0);
    }

    boolean isPlaying() {
        return playing;
    }

    boolean isAtEnd() {
        return solving == null && sweep == lastSweep();
    }

    /** From the end, it plays again from the start. */
    void play() {
        if (!isCurrent() && solving == null) {
            start();
        } else {
            sweep = isAtEnd() ? 0 : sweep;
            playing = true;
            changed();
        }
    }

    /** Pauses there, or as near as has been solved. */
    void seek(int wanted) {
        playing = false;
        sweep = Math.max(0, Math.min(wanted, lastSweep()));
        changed();
    }

    /** The clock's call: so many sweeps' time has passed. */
    void advance(int sweeps) {
        if (playing && current) {
            sweep = Math.min(sweep + sweeps, lastSweep());
            playing = !isAtEnd();
            changed();
        }
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }
}
