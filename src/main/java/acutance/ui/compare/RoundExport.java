package acutance.ui.compare;

import acutance.experiment.Comparison;
import acutance.experiment.Curve;
import acutance.experiment.Exports;
import acutance.experiment.Measure;
import acutance.experiment.Outcome;
import acutance.experiment.OutputFolder;
import acutance.ui.model.Background;
import acutance.ui.model.Notices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;

/** The files of an ended round. They go into a new folder, so that nothing is ever replaced. */
final class RoundExport {
    private final OutputFolder contents;
    private final String name;

    RoundExport(Round round, Curve.Against against) {
        Comparison comparison = round.comparison();
        List<Outcome> runs = round.outcomes();
        contents = comparison == null
                ? Exports.scan(() -> runs, Measure.tabled(round.document.original() != null))
                : Exports.comparison(comparison, () -> runs, round.document.file(), against);
        name = round.document.stem() + (comparison == null ? "-scan" : "-comparison");
    }

    /** Writes in the background, and tells the user how it goes. */
    void start(Path parent, Background files, Notices notices) {
        var busy = new Notices.Notice(Notices.Kind.NOTE, "Exporting " + contents.size() + " files…");
        notices.note(busy.text());
        files.run(
                () -> writeInto(parent),
                folder -> {
                    notices.dismiss(busy);
                    notices.done("Exported " + contents.size() + " files to " + folder);
                },
                failure -> {
                    notices.dismiss(busy);
                    notices.error(failure);
                });
    }

    /** Returns the folder that it made inside {@code parent}. */
    private Path writeInto(Path parent) throws IOException {
        Path folder = parent.resolve(name);
        for (int copy = 2; Files.exists(folder, LinkOption.NOFOLLOW_LINKS); copy++) {
            folder = parent.resolve(name + "-" + copy);
        }
        contents.write(folder);
        return folder;
    }
}
