package acutance.experiment;

import acutance.io.PictureFile;
import acutance.job.Results;
import acutance.restore.Option;
import acutance.restore.Restoration;
import acutance.restore.RestoreSettings;
import acutance.settings.ValueText;
import acutance.solver.Stop;
import java.util.List;
import java.util.function.Supplier;

/** What a comparison and a scan leave on disk. The runs are asked for only when the files are written. */
public final class Exports {
    private Exports() {}

    /** Every run's picture and history, the charts, the contact sheet and a summary. */
    public static OutputFolder comparison(
            Comparison comparison, Supplier<List<Outcome>> runs, PictureFile input, Curve.Against against) {
        OutputFolder files = new OutputFolder();
        for (Outcome entered : comparison.outcomes()) {
            Restoration run = comparison.run(entered.colour());
            files.png(entered.choice().slug(), () -> {
                RestoreSettings settings = settingsReached(run);
                // Settings cannot say which region was solved, so they would not make this picture again.
                return comparison.subject().isWhole()
                        ? Results.of(input, run.picture(), settings)
                        : input.withPicture(run.picture())
                                .exporting(settings.get(Option.METADATA), PictureFile.USUAL_QUALITY);
            });
            files.history(entered.choice().slug(), run::history);
        }
        return files.picture("contact-sheet", () -> ContactSheet.of(comparison, runs.get(), input.shownRange()))
                .include("", curves(runs, comparison.subject().truth() != null, against))
                .text("summary.csv", () -> Table.exact(runs.get()).csv());
    }

    /** One chart for each curve. */
    public static OutputFolder curves(Supplier<List<Outcome>> runs, boolean withTruth, Curve.Against against) {
        OutputFolder files = new OutputFolder();
        for (Curve curve : Curve.available(withTruth)) {
            files.chart("chart-" + ValueText.word(curve), () -> curve.chart(runs.get(), against));
        }
        return files;
    }

    /** A row for every run, and a chart against ω for each of the measures. */
    public static OutputFolder scan(Supplier<List<Outcome>> runs, List<Measure> measures) {
        OutputFolder files = new OutputFolder()
                .text("scan.csv", () -> Table.exact(runs.get()).csv());
        for (Measure measure : measures) {
            files.chart("scan-" + ValueText.word(measure), () -> OmegaScan.chart(runs.get(), measure));
        }
        return files;
    }

    private static RestoreSettings settingsReached(Restoration run) {
        RestoreSettings settings = run.plan().settings();
        return run.stop().orElse(Stop.CANCELLED) == Stop.CANCELLED
                ? settings.toBuilder().sweeps(run.history().size()).build()
                : settings;
    }
}
