package acutance.ui.study;

import acutance.experiment.Comparison;
import acutance.experiment.OmegaChoice;
import acutance.experiment.OmegaScan;
import acutance.experiment.Outcome;
import acutance.experiment.study.StudyProblem;
import acutance.experiment.study.StudySettings;
import acutance.image.Picture;
import acutance.parallel.Workers;
import acutance.ui.model.Document;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The runs of one page with one set of settings. They are made at full speed, on a thread of their own. */
final class Round {
    private static final long REPORT_NANOS = 80_000_000;
    private static final long ROOM = Math.min(300L << 20, Runtime.getRuntime().maxMemory() / 8);

    /** What the solver's thread hands to the window's. A scan has no comparison. */
    record Report(StudyProblem problem, @Nullable Comparison comparison, List<Outcome> outcomes) {}

    private final Page page;
    private final StudySettings settings;
    private final Document sharp;
    private final List<OmegaChoice> choices;
    private volatile boolean stopped;

    Round(Page page, Document sharp, StudySettings settings, List<OmegaChoice> choices) {
        this.page = page;
        this.sharp = sharp;
        this.settings = settings;
        this.choices = choices;
    }

    /**
     * Returns the last report.
     *
     * @throws CancellationException if it is stopped
     */
    Report solve(Consumer<Report> listener) {
        Workers workers = Workers.allCores().cancelledWhen(() -> stopped);
        workers.checkCancelled();
        Picture picture = Objects.requireNonNullElse(sharp.original(), sharp.picture());
        StudyProblem problem = new StudyProblem(picture, sharp.range(), settings, workers);
        if (page == Page.SCAN) {
            return new Report(
                    problem,
                    null,
                    OmegaScan.run(problem, workers, runs -> listener.accept(new Report(problem, null, runs))));
        }
        Comparison comparison = new Comparison(problem, choices, ROOM);
        long reported = System.nanoTime() - REPORT_NANOS;
        do {
            if (stopped || System.nanoTime() - reported >= REPORT_NANOS) {
                listener.accept(new Report(problem, comparison, comparison.outcomes()));
                reported = System.nanoTime();
            }
            workers.checkCancelled();
        } while (comparison.advance());
        return new Report(problem, comparison, comparison.outcomes());
    }

    void stop() {
        stopped = true;
    }
}
