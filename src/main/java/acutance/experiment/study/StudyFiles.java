package acutance.experiment.study;

import acutance.experiment.Comparison;
import acutance.experiment.Exports;
import acutance.experiment.Outcome;
import acutance.experiment.OutputFolder;
import acutance.experiment.RunCsv;
import acutance.image.Picture;
import acutance.io.PictureFile;
import acutance.io.ShownRange;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a study leaves on disk: a comparison's or a scan's files, and the two pictures that pose the problem.
 *
 * @param stored makes a picture ready to be written
 */
public record StudyFiles(StudyProblem problem, Function<Picture, PictureFile> stored) {
    /** As after this sweep. The picture of each run's least error is there too, if the error has risen from it. */
    public OutputFolder comparison(Comparison comparison, int sweep) {
        List<Outcome> runs =
                comparison.outcomes().stream().map(run -> run.after(sweep)).toList();
        OutputFolder files =
                exports(runs).comparison(comparison, (choice, picture) -> stored.apply(picture), ShownRange.FULL);
        for (Outcome run : runs) {
            run.leastError()
                    .ifPresent(least -> files.png(
                            run.choice().slug() + "-least-error",
                            () -> stored.apply(comparison.picture(run.colour(), least.sweep()))));
        }
        return withProblem(files);
    }

    /** A comparison's as far as it has run; or, if there is none, those of a scan with these runs. */
    public OutputFolder of(@Nullable Comparison comparison, List<Outcome> scanned) {
        return comparison == null ? scan(scanned) : comparison(comparison, Integer.MAX_VALUE);
    }

    public OutputFolder scan(List<Outcome> runs) {
        return withProblem(exports(runs).scan(problem.settings().measures()));
    }

    private Exports exports(List<Outcome> runs) {
        return new Exports(() -> runs, problem.caption(), RunCsv.WITH_INPUT);
    }

    private OutputFolder withProblem(OutputFolder files) {
        return files.png("original", () -> stored.apply(problem.truth()))
                .png("input", () -> stored.apply(problem.input()));
    }
}
