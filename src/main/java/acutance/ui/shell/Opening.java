package acutance.ui.shell;

import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.io.PictureFile;
import acutance.io.Sample;
import acutance.io.ShownRange;
import acutance.io.Stack;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.settings.SettingsFile;
import acutance.ui.mode.FileKind;
import acutance.ui.model.Document;
import acutance.ui.model.Preferences.Folder;
import acutance.ui.viewer.Images;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import org.jspecify.annotations.Nullable;

/** The ways a picture, or settings, get into the window. A picture that fails to open leaves the last one as it was. */
final class Opening {
    private static final long SIMULATION_SEED = 1;

    private final WindowContext context;

    Opening(WindowContext context) {
        this.context = context;
    }

    void choose() {
        open(context.dialogs().openSeveral("Open a picture", FileKind.PICTURES));
    }

    /** One file is opened, as settings if it is named as such; several, or a folder, begin a batch. */
    void open(List<Path> files) {
        if (files.size() > 1 || files.stream().anyMatch(Files::isDirectory)) {
            BatchDialog.show(context, files);
        } else if (files.size() == 1 && FileKind.SETTINGS.matches(files.get(0))) {
            loadSettings(files.get(0));
        } else if (files.size() == 1) {
            Path file = files.get(0).toAbsolutePath();
            replace("Opening " + file.getFileName() + "…", () -> Document.read(file), fresh(), () -> remember(file));
        }
    }

    void open(Sample sample) {
        replace("Opening the sample…", () -> Document.read(sample), fresh(), () -> {});
    }

    /** Takes the files or the picture that were dropped or copied. */
    void open(Clipboard content) {
        List<File> files = content.hasFiles() ? content.getFiles() : null;
        if (files != null && !files.isEmpty()) {
            open(files.stream().map(File::toPath).toList());
            return;
        }
        Image image = content.hasImage() ? content.getImage() : null;
        if (image == null || image.getPixelReader() == null) {
            context.notices().error("There is no picture to paste. Copy a picture, or a picture's file, first.");
        } else {
            replace(
                    "Pasting…",
                    () -> Document.of("Pasted picture", null, PictureFile.of(Images.toPicture(image))),
                    fresh(),
                    () -> {});
        }
    }

    void chooseOriginal() {
        Document open = context.document().getValue();
        if (open != null) {
            context.dialogs()
                    .open("Open the sharp original", FileKind.PICTURES)
                    .ifPresent(file -> replace(
                            "Opening " + file.getFileName() + "…",
                            () -> open.withOriginal(file, open.trueBlur()),
                            context.session().settings().get(),
                            () -> context.notices().done("The error chart will now show the true error.")));
        }
    }

    /** Blurs the open picture, or its original if it has one, and keeps the sharp picture as the original. */
    void simulate(Psf blur, double noise) {
        Document open = context.document().getValue();
        if (open != null) {
            Picture original = open.original();
            Picture sharp = original != null ? original : open.picture();
            String name = open.stem().replaceFirst("-(blurred|simulated)$", "") + "-simulated";
            replace(
                    "Blurring…",
                    () -> Document.of(
                                    name,
                                    null,
                                    asStored(open.file(), new Restorer().blur(sharp, blur, noise, SIMULATION_SEED)))
                            .withOriginal(sharp, blur),
                    context.session().settings().get().toBuilder()
                            .psf(blur)
                            .blurRegion(null)
                            .noise(null)
                            .build(),
                    () -> {});
        }
    }

    void chooseSettings() {
        FileKind kind =
                new FileKind("Settings, or an exported PNG", List.of("acutance", "txt", "png"), Folder.SETTINGS);
        context.dialogs().open("Load settings", kind).ifPresent(this::loadSettings);
    }

    void close() {
        if (context.isStudying().get()) {
            context.modeProperty().set(context.restore());
        } else {
            unlessResultIsWanted(() -> show(null, RestoreSettings.DEFAULT));
        }
    }

    /** Goes ahead at once if nothing would be lost, and otherwise if the user agrees. */
    void unlessResultIsWanted(Runnable proceed) {
        Document open = context.document().getValue();
        if (open != null && context.session().hasUnexportedResult()) {
            context.dialogs()
                    .confirm(
                            "Discard the result?",
                            "You have not exported the deblurred " + open.name()
                                    + ". The file that you opened is unchanged.",
                            Map.of(
                                    new ButtonType("Discard", ButtonData.OTHER),
                                    proceed,
                                    new ButtonType("Export…", ButtonData.APPLY),
                                    () -> Platform.runLater(
                                            () -> context.exporting().exportThen(proceed))));
        } else {
            proceed.run();
        }
    }

    /** Rounded to the file's depth, so that it restores the same once it has been saved. */
    private static PictureFile asStored(PictureFile like, Picture picture) {
        if (like.depth() > 16) {
            return like.withPicture(picture);
        }
        float white = (1 << like.depth()) - 1;
        return like.withPicture(picture.mapPlanes(plane -> {
            float[] rounded = new float[plane.length];
            for (int i = 0; i < plane.length; i++) {
                rounded[i] = Math.round(plane[i] * white) / white;
            }
            return rounded;
        }));
    }

    private void loadSettings(Path file) {
        Document open = context.document().getValue();
        Callable<RestoreSettings> reading =
                () -> open == null ? SettingsFile.read(file) : open.forWindow(SettingsFile.read(file));
        context.fileTask("Reading " + file.getFileName() + "…", reading, settings -> {
            context.session().settings().set(settings);
            context.preferences().takeExportChoices(settings);
            context.notices().done("Loaded the settings from " + file.getFileName());
        });
    }

    /** One picture's blur is seldom the next one's, but settings that were loaded before any picture are meant for it. */
    private RestoreSettings fresh() {
        return context.document().getValue() == null
                ? context.session().settings().get()
                : RestoreSettings.DEFAULT;
    }

    /** Into the mode that was shown when it was asked for. */
    private void replace(String description, Callable<Document> reading, RestoreSettings settings, Runnable opened) {
        boolean studying = context.isStudying().get();
        boolean loadedBefore = context.document().getValue() == null;
        record Read(Document document, RestoreSettings settings) {}
        Callable<Read> task = () -> {
            Document document = reading.call();
            return new Read(document, loadedBefore ? document.forWindow(settings) : settings);
        };
        context.fileTask(description, task, read -> {
            if (studying) {
                context.study().open(read.document());
                opened.run();
            } else {
                unlessResultIsWanted(() -> {
                    show(read.document(), read.settings());
                    opened.run();
                });
            }
        });
    }

    private void show(@Nullable Document document, RestoreSettings settings) {
        context.notices().dismissAll();
        context.restore().stop();
        context.session().open(document, settings);
        if (document == null) {
            return;
        }
        if (!document.file().notes().isEmpty() && !Stack.isPartOfOne(document.file())) {
            context.notices()
                    .note(document.name() + ": "
                            + String.join("; ", document.file().notes()));
        }
        if (!document.range().equals(ShownRange.FULL)) {
            context.notices()
                    .note(
                            "The values fill only a part of their range, so they are spread out on screen. The export keeps them as they are.");
        }
    }

    private void remember(Path file) {
        context.preferences().addRecent(file);
        Path folder = file.getParent();
        if (folder != null) {
            context.preferences().setFolder(Folder.PICTURES, folder);
        }
        context.savePreferences();
    }
}
