package acutance.ui.shell;

import acutance.io.CommandText;
import acutance.io.Doubt;
import acutance.io.OutputFile;
import acutance.io.PictureFile;
import acutance.io.SettingsFile;
import acutance.restore.RestoreSettings;
import acutance.ui.mode.FileKind;
import acutance.ui.model.Document;
import acutance.ui.model.Run;
import acutance.ui.model.Standing;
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

    private final Desk desk;

    Exporting(Desk desk) {
        this.desk = desk;
        desk.session().onChange(() -> {
            if (!desk.session().isResultAwaited()) {
                desk.chores().remove(AWAITING);
            }
        });
    }

    /** In the format that keeps all of the input's depth. */
    void export() {
        Document open = desk.document().getValue();
        if (open != null) {
            export(ExportFormat.keeping(open.file()));
        }
    }

    void export(ExportFormat format) {
        Document open = desk.document().getValue();
        if (open == null) {
            return;
        }
        desk.dialogs()
                .save(
                        "Export the result",
                        format.kind(),
                        outputName(open, format),
                        file -> desk.chore(
                                "Checking " + file.getFileName() + "…",
                                () -> {
                                    OutputFile.check(file, true);
                                    return file;
                                },
                                writable -> {
                                    if (open.equals(desk.document().getValue())) {
                                        withResult(run -> write(run, format, writable));
                                    }
                                }));
    }

    void copy() {
        withResult(run -> desk.chore(
                "Copying…",
                () -> Images.fromPicture(
                        run.restoration().picture(), run.document().range()),
                image -> {
                    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
                    desk.notices().done("Copied the result");
                }));
    }

    void saveSettings() {
        RestoreSettings settings = desk.settings().getValue();
        desk.save("Save the settings", FileKind.SETTINGS, ".acutance", file -> SettingsFile.write(file, settings));
    }

    void copyCommand() {
        Document open = desk.document().getValue();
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
        desk.dialogs()
                .save(
                        "A command needs the blurred picture in a file: save it",
                        format.kind(),
                        open.stem() + "." + format.extension(),
                        file -> desk.chore(
                                "Saving " + file.getFileName() + "…",
                                () -> {
                                    open.file().write(file);
                                    return file;
                                },
                                saved -> copyCommand(open, saved)));
    }

    private void copyCommand(Document open, Path input) {
        Path folder = desk.preferences().folder(FileKind.PNG.folder()).orElse(input.resolveSibling(""));
        String name = outputName(open, ExportFormat.keeping(open.file()));
        Path output = folder.resolve(name);
        for (int number = 2; Files.exists(output); number++) {
            output = folder.resolve(name.replaceFirst("(?=\\.\\w+$)", "-" + number));
        }
        String command = CommandText.deblur(input, output, desk.settings().getValue());
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, command));
        boolean stopped = desk.session().standing() == Standing.STOPPED;
        desk.notices().done((stopped ? "Copied a command that runs to the end: " : "Copied: ") + command);
    }

    private void withResult(Consumer<Run> receiver) {
        desk.modeProperty().set(desk.restore());
        desk.session().withResult(receiver);
        if (desk.session().isResultAwaited() && !desk.chores().contains(AWAITING)) {
            desk.chores().add(AWAITING);
        }
    }

    private void write(Run run, ExportFormat format, Path file) {
        PictureFile input = run.document().file();
        RestoreSettings settings = run.settingsReached();
        desk.chore(
                "Exporting " + file.getFileName() + "…",
                () -> {
                    PictureFile result =
                            input.withPicture(run.restoration().picture()).withSettings(settings);
                    format.atItsDepth(result).write(file);
                    return Stream.concat(Doubt.of(run.restoration().plan()).stream(), result.losses(file).stream())
                            .toList();
                },
                (List<String> caveats) -> {
                    run.markKept();
                    if (caveats.isEmpty()) {
                        desk.notices().done("Exported " + file.getFileName());
                    } else {
                        desk.notices()
                                .note("Exported " + file.getFileName() + ", but " + String.join("; and ", caveats)
                                        + ".");
                    }
                });
    }

    private static String outputName(Document open, ExportFormat format) {
        return open.stem().replaceFirst("-blurred$", "") + "-sharp." + format.extension();
    }
}
