package acutance.ui.shell;

import acutance.image.FileFormat;
import acutance.image.Picture;
import acutance.io.OutputFile;
import acutance.io.PictureFile;
import acutance.io.Stretch;
import acutance.job.FileJob;
import acutance.job.NoBlurMessage;
import acutance.job.Results;
import acutance.parallel.Workers;
import acutance.restore.Option;
import acutance.restore.Plan;
import acutance.restore.Restoration;
import acutance.restore.RestoreSettings;
import acutance.settings.CommandText;
import acutance.settings.SettingsFile;
import acutance.solver.SweepReport;
import acutance.ui.mode.Dialogs;
import acutance.ui.mode.FileKind;
import acutance.ui.model.Document;
import acutance.ui.model.ResultStatus;
import acutance.ui.model.Run;
import acutance.ui.viewer.Images;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** The ways a result, or its settings, leave the window. A result is always the full one for the current settings. */
final class Exporting {
    private static final String AWAITING = "Deblurring the whole picture first. Esc cancels.";

    private final WindowContext context;

    Exporting(WindowContext context) {
        this.context = context;
        context.session().onChange(() -> {
            if (!context.session().isResultAwaited()) {
                context.fileTasks().remove(AWAITING);
            }
        });
    }

    /** In the format that was last chosen. */
    void export() {
        exportThen(() -> {});
    }

    /** The next step is taken only once the file is written. */
    void exportThen(Runnable next) {
        Document open = context.document().getValue();
        if (open != null) {
            export(ExportFormat.of(settings().get(Option.FORMAT), open), next);
        }
    }

    void export(ExportFormat format) {
        context.preferences().setExportChoice(Option.FORMAT, format.fileFormat());
        export(format, () -> {});
    }

    /** Asks for the format, the quality and the data to keep, and then exports. */
    void exportWithChoices() {
        ButtonType go = new ButtonType("Export…", ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = context.dialogs()
                .create("Export options", new ExportChoices(context.preferences()), go, ButtonType.CLOSE);
        dialog.setOnHidden(event -> {
            if (go.equals(dialog.getResult())) {
                Platform.runLater(this::export);
            }
        });
        dialog.show();
    }

    private RestoreSettings settings() {
        return context.preferences()
                .withExportChoices(context.session().settings().get());
    }

    private void export(ExportFormat format, Runnable next) {
        Document open = context.document().getValue();
        if (open == null) {
            return;
        }
        context.dialogs()
                .save(
                        "Export the result",
                        format.kind(),
                        outputName(open, format),
                        file -> context.fileTask(
                                "Checking " + file.getFileName() + "…",
                                () -> {
                                    OutputFile.check(file, true);
                                    return file;
                                },
                                writable -> {
                                    if (open.isExportedInParts(writable)) {
                                        writeStack(open, writable, next);
                                    } else if (open.equals(context.document().getValue())) {
                                        withResult(run -> write(run, format, writable, next));
                                    }
                                }));
    }

    /** Every plane is restored on the way, behind a dialog that shows which, and can stop it. */
    private void writeStack(Document open, Path file, Runnable next) {
        AtomicBoolean stopped = new AtomicBoolean();
        Label stage = Dialogs.paragraph("Reading " + open.name() + "…");
        Dialog<ButtonType> dialog = context.dialogs().create("Restoring every plane", stage, ButtonType.CANCEL);
        dialog.setOnHidden(event -> stopped.set(true));
        dialog.show();
        RestoreSettings settings = settings();
        FileJob.Listener listener = new FileJob.Listener() {
            @Override
            public void stage(String words) {
                Platform.runLater(() -> stage.setText(open.name() + ": " + words + "…"));
            }

            @Override
            public void sweep(SweepReport report, int expectedSweeps) {}
        };
        context.fileTask(
                "Exporting " + file.getFileName() + "…",
                () -> {
                    try {
                        return open.exportInParts(
                                file, settings, Workers.allCores().cancelledWhen(stopped::get), listener);
                    } finally {
                        Platform.runLater(dialog::close);
                    }
                },
                notes -> {
                    context.notices().note("Exported " + file.getFileName() + ": " + String.join("; ", notes) + ".");
                    next.run();
                });
    }

    void copy() {
        RestoreSettings finish = settings();
        Stretch levels = context.restore().stretch();
        withResult(run -> context.fileTask(
                "Copying…",
                () -> Images.fromPicture(run.document()
                        .onScreen(
                                run.restoration().unclipped(finish),
                                levels.dimmed(run.document().dimming(run.settings())))),
                image -> {
                    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
                    context.notices().done("Copied the result");
                }));
    }

    void saveSettings() {
        Plan plan = context.session().findings().planProperty().get();
        RestoreSettings settings = Optional.ofNullable(plan)
                .flatMap(made -> made.withSettings(settings()))
                .map(Plan::settingsWithField)
                .orElseGet(this::settings);
        Document open = context.document().getValue();
        UnaryOperator<RestoreSettings> forFile = shown -> open == null ? shown : open.forFile(shown);
        RestoreSettings snapshot = context.session().settings().snapshot();
        SettingsFile.WithSnapshot saved = new SettingsFile.WithSnapshot(
                forFile.apply(settings), snapshot == null ? null : forFile.apply(snapshot));
        context.save("Save the settings", FileKind.SETTINGS, ".acutance", file -> SettingsFile.write(file, saved));
    }

    void copyCommand() {
        Document open = context.document().getValue();
        if (open == null) {
            return;
        }
        Path input = open.path();
        if (input != null) {
            copyCommand(open, input);
            return;
        }
        // A pasted or simulated picture is in no file yet.
        ExportFormat format = ExportFormat.keeping(open.file());
        context.dialogs()
                .save(
                        "A command needs the blurred picture in a file: save it",
                        format.kind(),
                        open.stem() + "." + format.extension(),
                        file -> context.fileTask(
                                "Saving " + file.getFileName() + "…",
                                () -> {
                                    open.file().write(file);
                                    return file;
                                },
                                saved -> copyCommand(open, saved)));
    }

    private void copyCommand(Document open, Path input) {
        RestoreSettings settings = open.forFile(settings()).toBuilder()
                .set(Option.FORMAT, FileFormat.AUTO)
                .build();
        if (!CommandText.needsSettingsFile(settings)) {
            copyCommand(open, input, settings);
            return;
        }
        context.dialogs()
                .save(
                        "A command needs these settings in a file: save them",
                        FileKind.SETTINGS,
                        open.stem() + ".acutance",
                        file -> context.fileTask(
                                "Saving " + file.getFileName() + "…",
                                () -> {
                                    SettingsFile.write(file, settings);
                                    return file.toAbsolutePath().toString();
                                },
                                saved -> copyCommand(open, input, RestoreSettings.DEFAULT, "--settings", saved)));
    }

    private void copyCommand(Document open, Path input, RestoreSettings settings, String... more) {
        Path folder = context.preferences().folder(FileKind.PNG.folder()).orElse(input.resolveSibling(""));
        String name = outputName(open, ExportFormat.of(settings().get(Option.FORMAT), open));
        Path output = folder.resolve(name);
        for (int number = 2; Files.exists(output); number++) {
            output = folder.resolve(name.replaceFirst("(?=\\.\\w+$)", "-" + number));
        }
        String command = CommandText.deblur(input, output, settings, more);
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, command));
        boolean stopped = context.session().status() == ResultStatus.STOPPED;
        context.notices().done((stopped ? "Copied a command that runs to the end: " : "Copied: ") + command);
    }

    private void withResult(Consumer<Run> receiver) {
        context.modeProperty().set(context.restore());
        context.session().withResult(receiver);
        if (context.session().isResultAwaited() && !context.fileTasks().contains(AWAITING)) {
            context.fileTasks().add(AWAITING);
        }
    }

    private void write(Run run, ExportFormat format, Path file, Runnable next) {
        PictureFile input = run.document().file();
        Optional<RestoreSettings> reached = run.restoration().settingsReached();
        RestoreSettings settings = context.preferences().withExportChoices(reached.orElse(run.settings())).toBuilder()
                .set(Option.AMOUNT, settings().get(Option.AMOUNT))
                .set(Option.FADE, settings().get(Option.FADE))
                .set(Option.CALM, settings().get(Option.CALM))
                .build();
        context.fileTask(
                "Exporting " + file.getFileName() + "…",
                () -> {
                    Picture picture = run.restoration().unclipped(settings);
                    PictureFile result = reached.isPresent()
                            ? Results.of(
                                    input, picture, settings, run.restoration().plan())
                            : Results.unrecorded(input, picture, settings);
                    format.atItsDepth(result).write(file);
                    Restoration made = run.restoration();
                    Stream<String> unrecorded = reached.isPresent()
                            ? Stream.empty()
                            : Stream.of(
                                    "it was stopped part of the way, which no settings can repeat, so it records none");
                    return Stream.of(
                                    NoBlurMessage.of(made.plan()).or(made::note).stream(),
                                    unrecorded,
                                    result.losses(file).stream())
                            .flatMap(some -> some)
                            .toList();
                },
                (List<String> caveats) -> {
                    run.markKept();
                    if (caveats.isEmpty()) {
                        context.notices().done("Exported " + file.getFileName());
                    } else {
                        context.notices()
                                .note("Exported " + file.getFileName() + ", but " + String.join("; and ", caveats)
                                        + ".");
                    }
                    next.run();
                });
    }

    private static String outputName(Document open, ExportFormat format) {
        return open.outputName(format.extension());
    }
}
