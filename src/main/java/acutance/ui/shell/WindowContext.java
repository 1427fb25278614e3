package acutance.ui.shell;

import acutance.image.Region;
import acutance.restore.Plan;
import acutance.restore.Restoration;
import acutance.restore.RestoreSettings;
import acutance.ui.compare.CompareMode;
import acutance.ui.mode.Dialogs;
import acutance.ui.mode.FileKind;
import acutance.ui.mode.Mode;
import acutance.ui.mode.Workspace;
import acutance.ui.model.Background;
import acutance.ui.model.Batch;
import acutance.ui.model.Document;
import acutance.ui.model.Notices;
import acutance.ui.model.Preferences;
import acutance.ui.model.Session;
import acutance.ui.restore.RestoreMode;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The state that the parts of one window share, and its modes. */
final class WindowContext implements Workspace {
    private final Dialogs dialogs;
    private final Preferences preferences;
    private final Notices notices = new Notices();
    private final Session session = new Session(Platform::runLater, notices);
    private final Background files = new Background("files", Platform::runLater);
    private final ObservableList<String> fileTasks = FXCollections.observableArrayList();
    private final Exporting exporting;
    private final RestoreMode restore;
    private final List<Mode> modes;
    private final ObjectProperty<Mode> mode;
    private @Nullable Batch batch;

    WindowContext(Dialogs dialogs, Preferences preferences) {
        this.dialogs = dialogs;
        this.preferences = preferences;
        exporting = new Exporting(this);
        restore = new RestoreMode(session, this, preferences, exporting::export);
        modes = List.of(restore, new CompareMode(this));
        mode = new SimpleObjectProperty<>(restore);
        restore.styleProperty().addListener((observable, old, now) -> mode.set(restore));
    }

    Session session() {
        return session;
    }

    Preferences preferences() {
        return preferences;
    }

    Exporting exporting() {
        return exporting;
    }

    RestoreMode restore() {
        return restore;
    }

    List<Mode> modes() {
        return modes;
    }

    ObjectProperty<Mode> modeProperty() {
        return mode;
    }

    /** Whether Export writes one picture, whose format can be chosen. */
    ObservableValue<Boolean> exportsPicture() {
        return mode.isEqualTo(restore).and(session.documentProperty().isNotNull());
    }

    /** A batch that ends when the window closes. */
    Batch newBatch() {
        batch = new Batch(files);
        return batch;
    }

    /** A failure costs the user nothing that is in the window, so it goes to standard error only. */
    void savePreferences() {
        try {
            preferences.save();
        } catch (IOException failure) {
            System.err.println("acutance: the window's preferences were not saved: " + failure.getMessage());
        }
    }

    void stopEverything() {
        modes.forEach(Mode::stop);
        session.close();
        if (batch != null) {
            batch.cancel();
        }
    }

    /** What is being done with files just now, in words. */
    ObservableList<String> fileTasks() {
        return fileTasks;
    }

    /** Does a job on files in the background. The window says so meanwhile, and reports a failure. */
    <T> void fileTask(String description, Callable<T> job, Consumer<T> done) {
        notices.dismissErrors();
        fileTasks.add(description);
        files.run(
                job,
                outcome -> {
                    fileTasks.remove(description);
                    done.accept(outcome);
                },
                failure -> {
                    fileTasks.remove(description);
                    if (!(failure instanceof CancellationException)) {
                        notices.error(failure);
                    }
                });
    }

    @Override
    public ObservableValue<@Nullable Document> document() {
        return session.documentProperty();
    }

    @Override
    public ObservableValue<RestoreSettings> settings() {
        return session.settings().property();
    }

    @Override
    public ObservableValue<@Nullable Plan> plan() {
        return session.findings().planProperty();
    }

    @Override
    public Region visibleRegion(long mostPixels) {
        return restore.viewport().visible(mostPixels);
    }

    @Override
    public Dialogs dialogs() {
        return dialogs;
    }

    @Override
    public Notices notices() {
        return notices;
    }

    @Override
    public Background files() {
        return files;
    }

    @Override
    public void save(String title, FileKind kind, String ending, Writing writing) {
        Document open = document().getValue();
        dialogs.save(
                title,
                kind,
                (open == null ? "acutance" : open.stem()) + ending,
                file -> fileTask(
                        "Saving " + file.getFileName() + "…",
                        () -> {
                            writing.to(file);
                            return file;
                        },
                        written -> notices.done("Saved " + written.getFileName())));
    }

    @Override
    public void adopt(RestoreSettings settings) {
        session.settings().set(settings);
        mode.set(restore);
        session.deblur();
    }

    @Override
    public void adopt(RestoreSettings settings, Restoration whole) {
        session.adopt(settings, whole);
        mode.set(restore);
    }
}
