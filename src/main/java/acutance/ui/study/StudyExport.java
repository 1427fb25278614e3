package acutance.ui.study;

import acutance.experiment.Comparison;
import acutance.experiment.Outcome;
import acutance.experiment.OutputFolder;
import acutance.experiment.study.StudyFiles;
import acutance.experiment.study.StudyProblem;
import acutance.image.Picture;
import acutance.settings.ValueText;
import acutance.ui.mode.FileKind;
import acutance.ui.mode.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.MenuItem;

/** Saves what the workspace shows, as of the playhead. */
record StudyExport(StudyModel model, Workspace workspace) {
    /** Everything, in a new folder, so that nothing is ever replaced. */
    void everything() {
        ready().ifPresent(report -> {
            Comparison comparison = report.comparison();
            StudyFiles files = new StudyFiles(report.problem(), StudyProblem::file);
            OutputFolder contents =
                    comparison == null ? files.scan(report.outcomes()) : files.comparison(comparison, model.sweep());
            String name = stem() + (comparison == null ? "-scan" : "-sweep-" + model.sweep());
            workspace
                    .dialogs()
                    .folder("Choose where to make the folder of results")
                    .ifPresent(parent -> workspace.fileTask(
                            "Exporting " + contents.size() + " files…",
                            () -> write(contents, parent, name),
                            folder -> workspace.notices().done("Exported " + contents.size() + " files to " + folder)));
        });
    }

    /** New items each time, since an item can be in one menu only. */
    List<MenuItem> items() {
        MenuItem run = item("The selected run, at this sweep…", this::selectedRun);
        model.onChange(() -> run.setDisable(model.page() == Page.SCAN));
        return List.of(
                run,
                item("The simulated input…", report -> save("-input", report.problem()::input)),
                item("The original…", report -> save("-original", report.problem()::truth)));
    }

    private void selectedRun(Round.Report report) {
        Outcome run = model.shown().get(model.selected());
        Comparison comparison = Objects.requireNonNull(report.comparison());
        save(
                "-" + run.choice().slug() + "-sweep-" + run.sweeps(),
                () -> comparison.picture(run.colour(), run.sweeps()));
    }

    private MenuItem item(String text, Consumer<Round.Report> action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> ready().ifPresent(action));
        return item;
    }

    /** Pauses, so that the sweep that is exported stays on screen. */
    private Optional<Round.Report> ready() {
        if (!model.isCurrent() || (model.page() == Page.SCAN && model.isSolving())) {
            workspace
                    .notices()
                    .note(
                            model.isSolving()
                                    ? "The runs are still going. Export in a moment."
                                    : "There is nothing to export yet.");
            return Optional.empty();
        }
        model.seek(model.sweep());
        return Optional.ofNullable(model.report());
    }

    private void save(String ending, Supplier<Picture> picture) {
        workspace.saveAs(
                "Export the picture",
                FileKind.PNG,
                stem() + ending + ".png",
                file -> StudyProblem.file(picture.get()).write(file));
    }

    private String stem() {
        return Objects.requireNonNull(model.sharp()).stem().replaceFirst("-blurred$", "") + "-"
                + ValueText.word(model.study());
    }

    /** Returns the folder that it made inside {@code parent}. */
    private static Path write(OutputFolder contents, Path parent, String name) throws IOException {
        Path folder = parent.resolve(name);
        for (int copy = 2; Files.exists(folder, LinkOption.NOFOLLOW_LINKS); copy++) {
            folder = parent.resolve(name + "-" + copy);
        }
        contents.write(folder);
        return folder;
    }
}
