package acutance.ui.shell;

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
import acutance.ui.study.StudyMode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.binding.BooleanBinding;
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
    private final StudyMode study;
    private final List<Mode> modes;
    private final ObjectProperty<Mode> mode;
    private final Batch batch = new Batch(files);
    private final ObservableList<Path> browsed = FXCollections.observableArrayList();

    WindowContext(Dialogs dialogs, Preferences preferences) {
        this.dialogs = dialogs;
        this.preferences = preferences;
        exporting = new Exporting(this);
        restore = new RestoreMode(session, this, preferences, exporting::export);
        study = new StudyMode(this, () -> new Opening(this).choose());
        modes = List.of(restore, study);
        mode = new SimpleObjectProperty<>(restore);
        mode.addListener((observable, old, now) -> {
            if (now != study) {
                study.stop();
            }
        });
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

    StudyMode study() {
        return study;
    }

    BooleanBinding isStudying() {
        return mode.isEqualTo(study);
    }

    /** Whether the window shows a picture that is being restored. */
    BooleanBinding isRestoring() {
        return mode.isEqualTo(restore).and(session.documentProperty().isNotNull());
    }

    List<Mode> modes() {
        return modes;
    }

    ObjectProperty<Mode> modeProperty() {
        return mode;
    }

    /** It outlasts its dialog, so that it can be reviewed a picture at a time, and ends when the window closes. */
    Batch batch() {
        return batch;
    }

    /** The pictures of the folder that is open; empty if none is. */
    ObservableList<Path> browsed() {
        return browsed;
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
        batch.cancel();
    }

    /** What is being done with files just now, in words. */
    ObservableList<String> fileTasks() {
        return fileTasks;
    }

    @Override
    public <T> void fileTask(String description, Callable<T> job, Consumer<T> done) {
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

    /** The picture that is open for restoring; null when there is none. */
    ObservableValue<@Nullable Document> document() {
        return session.documentProperty();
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
        saveAs(title, kind, (open == null ? "acutance" : open.stem()) + ending, writing);
    }

    @Override
    public void saveAs(String title, FileKind kind, String suggestedName, Writing writing) {
        dialogs.save(
                title,
                kind,
                suggestedName,
                file -> fileTask(
                        "Saving " + file.getFileName() + "…",
                        () -> {
                            writing.to(file);
                            return file;
                        },
                        written -> notices.done("Saved " + written.getFileName())));
    }
}
