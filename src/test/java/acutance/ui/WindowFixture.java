package acutance.ui;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.io.PictureFile;
import acutance.restore.RestoreSettings;
import acutance.settings.SettingsFile;
import acutance.ui.mode.FileKind;
import acutance.ui.mode.FilePicker;
import acutance.ui.model.Notices;
import acutance.ui.model.Preferences;
import acutance.ui.shell.MainWindow;
import acutance.ui.viewer.PictureView;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The real window, with no display. Its preferences lie in a temporary folder, and its file dialogs are scripted. */
public abstract class WindowFixture extends FxRobot {
    private static final int PATIENCE_SECONDS = 60;

    @TempDir
    protected Path folder;

    private int saves;
    protected Stage stage;
    protected MainWindow window;
    private final Queue<List<Path>> answers = new ConcurrentLinkedQueue<>();

    @BeforeEach
    protected void showWindow() throws Exception {
        FxToolkit.registerPrimaryStage();
        interact(() -> {
            stage = new Stage();
            window = new MainWindow(stage, new Preferences(preferencesFile()), new ScriptedPicker());
            stage.show();
            stage.requestFocus();
        });
        targetWindow(stage);
    }

    @AfterEach
    protected void closeWindow() throws Exception {
        release(new KeyCode[0]);
        interact(stage::hide);
        FxToolkit.cleanupStages();
        window.finishWork();
        assertThat(answers).as("answers that no file dialog asked for").isEmpty();
    }

    protected Path preferencesFile() {
        return folder.resolve("config/preferences.properties");
    }

    /** What the next file or folder dialog gives; nothing means Cancel. */
    protected void answer(Path... files) {
        answers.add(List.of(files));
    }

    /** Opens a picture as Ctrl+O does, and waits for it. */
    protected void openPicture(Path file) {
        answer(file);
        push(KeyCode.SHORTCUT, KeyCode.O);
        waitUntil(
                "the picture is open",
                () -> stage.getTitle().startsWith(file.getFileName().toString()));
    }

    /** The same with the blur given, which spares a test that is about something else the search for it. */
    protected void openPicture(Path file, Psf blur) throws IOException {
        loadSettings(RestoreSettings.DEFAULT.toBuilder().psf(blur).build());
        openPicture(file);
    }

    protected void loadSettings(RestoreSettings settings) throws IOException {
        Path file = folder.resolve("loaded.acutance");
        SettingsFile.write(file, settings);
        answer(file);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.O);
        waitForNotice("Loaded the settings");
    }

    /** Asks on the window's thread until the condition holds. */
    protected void waitUntil(String what, Callable<Boolean> condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!onWindowThread(condition)) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("never true: " + what + "; the window says " + notices());
            }
            sleep(10);
        }
        WaitForAsyncUtils.waitForFxEvents(2);
    }

    protected void waitForText(String query, String text) {
        waitUntil(
                query + " says " + text,
                () -> lookup(query).queryAllAs(Labeled.class).stream()
                        .anyMatch(label -> Objects.toString(label.getText(), "").contains(text)));
    }

    protected void waitForNotice(String text) {
        waitForText(".notice-text", text);
    }

    protected List<String> notices() {
        return onWindowThread(
                () -> window.notices().all().stream().map(Notices.Notice::text).toList());
    }

    /** Replaces the text of a field, and presses Enter. */
    protected void enter(String query, String text) {
        TextField field = find(query, TextField.class);
        interact(() -> {
            field.requestFocus();
            field.setText(text);
        });
        push(KeyCode.ENTER);
    }

    protected <N extends Node> N find(String query, Class<N> type) {
        return onWindowThread(() -> lookup(query).queryAs(type));
    }

    protected static <T> T onWindowThread(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS), question);
    }

    private final class ScriptedPicker implements FilePicker {
        @Override
        public List<Path> open(String title, FileKind kind, Path start, boolean several) {
            return answers.remove();
        }

        @Override
        public Optional<Path> save(String title, FileKind kind, Path start, String name) {
            return answers.remove().stream().findFirst();
        }

        @Override
        public Optional<Path> folder(String title, Path start) {
            return answers.remove().stream().findFirst();
        }
    }

    protected Point2D onScreen(int x, int y) {
        PictureView view = find("#picture", PictureView.class);
        return onWindowThread(() -> {
            Rectangle2D pixel = view.locate(new Region(x, y, 1, 1));
            return view.localToScreen(pixel.getMinX(), pixel.getMinY());
        });
    }

    /** The settings as Save settings writes them. */
    protected SettingsFile.WithSnapshot saved() throws IOException {
        Path file = folder.resolve("saved-" + ++saves + ".acutance");
        answer(file);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.S);
        waitForNotice("Saved " + file.getFileName());
        return SettingsFile.readWithSnapshot(file);
    }

    protected Picture exported() throws IOException {
        Path file = folder.resolve("exported-" + ++saves + ".png");
        answer(file);
        push(KeyCode.SHORTCUT, KeyCode.S);
        waitForNotice("Exported " + file.getFileName());
        return PictureFile.read(file).picture();
    }
}
