package acutance.ui.shell;

import acutance.io.OutputFile;
import acutance.io.PictureFile;
import acutance.job.NoBlurMessage;
import acutance.restore.Restoration;
import acutance.restore.RestoreSettings;
import acutance.settings.CommandText;
import acutance.settings.SettingsFile;
import acutance.ui.mode.FileKind;
import acutance.ui.model.Document;
import acutance.ui.model.ResultStatus;
import acutance.ui.model.Run;
import acutance.ui.viewer.Images;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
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

    /** In the format that keeps all of the input's depth. */
    void export() {
        Document open = context.document().getValue();
        if (open != null) {
            export(ExportFormat.keeping(open.file()));
        }
    }

    void export(ExportFormat format) {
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
                                    if (open.equals(context.document().getValue())) {
                                        withResult(run -> write(run, format, writable));
                                    }
                                }));
    }

    void copy() {
        withResult(run -> context.fileTask(
                "Copying…",
                () -> Images.fromPicture(
                        run.restoration().picture(), run.document().range()),
                image -> {
                    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
                    context.notices().done("Copied the result");
                }));
    }

    void saveSettings() {
        RestoreSettings settings = context.settings().getValue();
        context.save("Save the settings", FileKind.SETTINGS, ".acutance", file -> SettingsFile.write(file, settings));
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
        Path folder = context.preferences().folder(FileKind.PNG.folder()).orElse(input.resolveSibling(""));
        String name = outputName(open, ExportFormat.keeping(open.file()));
        Path output = folder.resolve(name);
        for (int number = 2; Files.exists(output); number++) {
            output = folder.resolve(name.replaceFirst("(?=\\.\\w+$)", "-" + number));
        }
        String command = CommandText.deblur(input, output, context.settings().getValue());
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

    private void write(Run run, ExportFormat format, Path file) {
        PictureFile input = run.document().file();
        RestoreSettings settings = run.settingsReached();
        context.fileTask(
                "Exporting " + file.getFileName() + "…",
                () -> {
                    PictureFile result =
                            input.withPicture(run.restoration().picture()).withSettings(SettingsFile.text(settings));
                    format.atItsDepth(result).write(file);
                    Restoration made = run.restoration();
                    return Stream.concat(
                                    NoBlurMessage.of(made.plan()).or(made::note).stream(), result.losses(file).stream())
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
                });
    }

    private static String outputName(Document open, ExportFormat format) {
        return open.stem().replaceFirst("-blurred$", "") + "-sharp." + format.extension();
    }
}
