package acutance.experiment;

import acutance.io.PictureFile;
import acutance.io.Setting;
import acutance.restore.Restoration;
import acutance.restore.RestoreSettings;
import acutance.solver.Stop;
import java.util.List;
import java.util.function.Supplier;

/** What a comparison and a scan leave on disk. The runs are asked for only when the files are written. */
public final class Exports {
    private Exports() {}

    /** Every run's picture and history, the charts, the contact sheet and a summary. */
    public static Bundle comparison(
            Comparison comparison, Supplier<List<Outcome>> runs, PictureFile input, Curve.Against against) {
        Bundle bundle = new Bundle();
        for (Outcome entered : comparison.outcomes()) {
            Restoration run = comparison.run(entered.colour());
            bundle.png(entered.entrant().slug(), () -> {
                PictureFile file = input.withPicture(run.picture());
                // Settings cannot say which region was solved, so they would not make this picture again.
                return comparison.subject().isWhole() ? file.withSettings(settingsReached(run)) : file;
            });
            bundle.history(entered.entrant().slug(), run::history);
        }
        return bundle.picture("contact-sheet", () -> ContactSheet.of(comparison, runs.get(), input.shownRange()))
                .include("", curves(runs, comparison.subject().truth() != null, against))
                .text("summary.csv", () -> Table.exact(runs.get()).csv());
    }

    /** One chart for each curve. */
    public static Bundle curves(Supplier<List<Outcome>> runs, boolean withTruth, Curve.Against against) {
        Bundle bundle = new Bundle();
        for (Curve curve : Curve.available(withTruth)) {
            bundle.chart("chart-" + Setting.word(curve), () -> curve.chart(runs.get(), against));
        }
        return bundle;
    }

    /** A row for every run, and a chart against ω for each of the measures. */
    public static Bundle scan(Supplier<List<Outcome>> runs, List<Measure> measures) {
        Bundle bundle =
                new Bundle().text("scan.csv", () -> Table.exact(runs.get()).csv());
        for (Measure measure : measures) {
            bundle.chart("scan-" + Setting.word(measure), () -> OmegaScan.chart(runs.get(), measure));
        }
        return bundle;
    }

    private static RestoreSettings settingsReached(Restoration run) {
        RestoreSettings settings = run.plan().settings();
        return run.stop().orElse(Stop.CANCELLED) == Stop.CANCELLED
                ? settings.toBuilder().sweeps(run.history().size()).build()
                : settings;
    }
}
