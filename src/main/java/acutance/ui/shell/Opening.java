package acutance.ui.shell;

import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.io.PictureFile;
import acutance.io.Sample;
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
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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

    /** One file is opened, as settings if it is named as such; a folder is browsed; and several begin a batch. */
    void open(List<Path> files) {
        if (files.size() == 1 && Files.isDirectory(files.get(0))) {
            browse(files.get(0));
        } else if (files.size() > 1 || files.stream().anyMatch(Files::isDirectory)) {
            BatchDialog.show(context, files);
        } else if (files.size() == 1 && FileKind.SETTINGS.matches(files.get(0))) {
            loadSettings(files.get(0));
        } else if (files.size() == 1) {
            Path file = files.get(0).toAbsolutePath();
            replace("Opening " + file.getFileName() + "…", () -> Document.read(file), fresh(), () -> remember(file));
        }
    }

    void chooseFolder() {
        context.dialogs().pictureFolder("Open a folder of pictures").ifPresent(this::browse);
    }

    private void browse(Path folder) {
        List<Path> pictures = picturesIn(folder.toAbsolutePath());
        if (pictures.isEmpty()) {
            context.notices().error("There are no pictures in " + folder + ".");
        } else {
            context.browsed().setAll(pictures);
            open(pictures.subList(0, 1));
        }
    }

    /** By name; none if it is not a folder that can be read. */
    static List<Path> picturesIn(Path folder) {
        return Stream.ofNullable(folder.toFile().listFiles(file -> file.isFile() && !file.isHidden()))
                .flatMap(Stream::of)
                .map(File::toPath)
                .filter(FileKind.PICTURES::matches)
                .sorted()
                .toList();
    }

    /** Opens the picture so many places on in the folder that is being browsed. */
    void step(int places) {
        Document open = context.document().getValue();
        int index = open == null ? -1 : context.browsed().indexOf(open.path());
        if (index >= 0
                && index + places >= 0
                && index + places < context.browsed().size()) {
            open(List.of(context.browsed().get(index + places)));
        }
    }

    /** Opens a picture of a batch, and deblurs it as the batch did. */
    void review(Path file, RestoreSettings settings) {
        context.modeProperty().set(context.restore());
        replace("Opening " + file.getFileName() + "…", () -> Document.read(file), RestoreSettings.DEFAULT, () -> {
            context.session()
                    .settings()
                    .set(Objects.requireNonNull(context.document().getValue()).forWindow(settings));
        });
    }

    /** One with a known blur and no original is an instrument's, whose blur cannot be found. */
    void open(Sample sample) {
        RestoreSettings settings = sample.original() == null && sample.psf() != null
                ? fresh().toBuilder().psf(sample.psf()).build()
                : fresh();
        replace("Opening the sample…", () -> Document.read(sample), settings, () -> {});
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
        UnaryOperator<RestoreSettings> forWindow = saved -> open == null ? saved : open.forWindow(saved);
        context.fileTask("Reading " + file.getFileName() + "…", () -> SettingsFile.readWithSnapshot(file), read -> {
            RestoreSettings snapshot = read.snapshot();
            context.session()
                    .settings()
                    .set(forWindow.apply(read.settings()), snapshot == null ? null : forWindow.apply(snapshot));
            context.preferences().takeExportChoices(read.settings());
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
        if (document == null || !context.browsed().contains(document.path())) {
            context.browsed().clear();
        }
        if (document == null) {
            return;
        }
        if (!document.file().notes().isEmpty() && !Stack.isPartOfOne(document.file())) {
            context.notices()
                    .note(document.name() + ": "
                            + String.join("; ", document.file().notes()));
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
