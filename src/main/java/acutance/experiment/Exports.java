package acutance.experiment;

import acutance.image.Picture;
import acutance.io.PictureFile;
import acutance.io.ShownRange;
import acutance.settings.ValueText;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * What a comparison and a scan leave on disk. The runs are asked for only when the files are written.
 *
 * @param caption the settings, for the foot of each chart
 */
public record Exports(Supplier<List<Outcome>> runs, String caption, RunCsv csv) {
    /**
     * Every run's picture and history, the charts, the contact sheet and a summary, all as far as {@link #runs} go.
     *
     * @param stored makes a run's picture ready to be written
     */
    public OutputFolder comparison(
            Comparison comparison, BiFunction<OmegaChoice, Picture, PictureFile> stored, ShownRange range) {
        OutputFolder files = new OutputFolder();
        for (Outcome run : comparison.outcomes()) {
            int place = run.colour();
            String name = run.choice().slug();
            files.png(
                    name,
                    () -> stored.apply(
                            run.choice(),
                            comparison.picture(place, runs.get().get(place).sweeps())));
            files.text(name + ".csv", () -> csv.history(runs.get().get(place)));
        }
        return files.picture("contact-sheet", () -> ContactSheet.of(comparison, runs.get(), range))
                .include("", curves(Curve.available(comparison.problem().truth() != null)))
                .text("summary.csv", () -> csv.summary(runs.get()));
    }

    public OutputFolder curves(List<Curve> curves) {
        OutputFolder files = new OutputFolder();
        for (Curve curve : curves) {
            files.chart(
                    "chart-" + ValueText.word(curve),
                    () -> curve.chart(runs.get()).withCaption(caption));
        }
        return files;
    }

    /** A row for every run, and a chart against ω for each of the measures. */
    public OutputFolder scan(List<Measure> measures) {
        OutputFolder files = new OutputFolder().text("scan.csv", () -> csv.summary(runs.get()));
        for (Measure measure : measures) {
            files.chart(
                    "scan-" + ValueText.word(measure),
                    () -> OmegaScan.chart(runs.get(), measure).withCaption(caption));
        }
        return files;
    }
}
