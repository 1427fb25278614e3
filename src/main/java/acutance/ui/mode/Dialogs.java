package acutance.ui.mode;

import acutance.ui.model.Preferences;
import acutance.ui.model.Preferences.Folder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.input.InputEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** Asks the user for files and answers. File dialogs begin where the last of their kind ended. */
public final class Dialogs {
    private final Stage owner;
    private final FilePicker picker;
    private final Preferences preferences;

    public Dialogs(Stage owner, FilePicker picker, Preferences preferences) {
        this.owner = owner;
        this.picker = picker;
        this.preferences = preferences;
    }

    public Optional<Path> open(String title, FileKind kind) {
        return open(title, kind, false).stream().findFirst();
    }

    public List<Path> openSeveral(String title, FileKind kind) {
        return open(title, kind, true);
    }

    /** The receiver gets a name with one of the kind's extensions, which is new or which the user agreed to replace. */
    public void save(String title, FileKind kind, String suggestedName, Consumer<Path> receiver) {
        picker.save(title, kind, start(kind.folder()), suggestedName).ifPresent(typed -> {
            rememberFolderOf(typed, kind);
            if (kind.matches(typed)) {
                receiver.accept(typed);
                return;
            }
            Path file = typed.resolveSibling(
                    typed.getFileName() + "." + kind.extensions().get(0));
            if (Files.exists(file)) {
                confirm(
                        "Replace " + file.getFileName() + "?",
                        "A file of that name is there already.",
                        "Replace",
                        () -> receiver.accept(file));
            } else {
                receiver.accept(file);
            }
        });
    }

    public Optional<Path> pictureFolder(String title) {
        return picker.folder(title, start(Folder.PICTURES));
    }

    /** A folder to export into. */
    public Optional<Path> folder(String title) {
        Optional<Path> chosen = picker.folder(title, start(Folder.EXPORTS));
        chosen.ifPresent(folder -> preferences.setFolder(Folder.EXPORTS, folder));
        return chosen;
    }

    /** Asks before something that cannot be undone. Cancel is the answer that Enter gives. */
    public void confirm(String question, String detail, String verb, Runnable agreed) {
        confirm(question, detail, Map.of(new ButtonType(verb, ButtonData.OTHER), agreed));
    }

    /** The same with several answers besides Cancel. */
    public void confirm(String question, String detail, Map<ButtonType, Runnable> answers) {
        Dialog<ButtonType> dialog = create(question, paragraph(detail), ButtonType.CANCEL);
        dialog.getDialogPane().getButtonTypes().addAll(answers.keySet());
        dialog.setOnHidden(event -> answers.getOrDefault(
                        Objects.requireNonNullElse(dialog.getResult(), ButtonType.CANCEL), () -> {})
                .run());
        dialog.show();
        dialog.getDialogPane().lookupButton(ButtonType.CANCEL).requestFocus();
    }

    /** A dialog over the window, in its theme, yet to be shown. */
    public Dialog<ButtonType> create(String heading, Node content, ButtonType... buttons) {
        Label title = paragraph(heading);
        title.getStyleClass().add("dialog-heading");
        Dialog<ButtonType> dialog = dialog(heading, new VBox(12, title, content), buttons);
        if (!owner.isMaximized()) {
            dialog.initModality(Modality.WINDOW_MODAL);
            return dialog;
        }
        // JavaFX fixes a window's size while it has a modal dialog, and some X11 window managers then stop maximising
        // it.
        EventHandler<Event> blocker = Event::consume;
        dialog.showingProperty().addListener((observable, old, showing) -> {
            for (EventType<?> type : List.of(InputEvent.ANY, WindowEvent.WINDOW_CLOSE_REQUEST)) {
                if (showing) {
                    owner.addEventFilter(type, blocker);
                } else {
                    owner.removeEventFilter(type, blocker);
                }
            }
        });
        return dialog;
    }

    /** One that leaves the window in use, and can be resized. */
    public Dialog<ButtonType> beside(String title, Node content) {
        Dialog<ButtonType> dialog = dialog(title, content, ButtonType.CLOSE);
        dialog.setResizable(true);
        dialog.getDialogPane().setMinSize(0, 0);
        // On a busy machine GTK can show it at 200 pixels square, before it has heard of its size.
        Stage stage = (Stage) dialog.getDialogPane().getScene().getWindow();
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> {
            stage.setMinWidth(dialog.getDialogPane().prefWidth(-1));
            stage.setMinHeight(dialog.getDialogPane().prefHeight(-1));
        });
        return dialog;
    }

    private Dialog<ButtonType> dialog(String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.initModality(Modality.NONE);
        dialog.setTitle(title);
        dialog.getDialogPane().setContent(content);
        // Under some X11 window managers a dialog opens at its least size.
        dialog.getDialogPane().setMinSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        dialog.getDialogPane().getButtonTypes().setAll(buttons);
        return dialog;
    }

    /** Text that wraps at a dialog's usual width. */
    public static Label paragraph(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setPrefWidth(420);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    private List<Path> open(String title, FileKind kind, boolean several) {
        List<Path> files = picker.open(title, kind, start(kind.folder()), several);
        files.stream().findFirst().ifPresent(file -> rememberFolderOf(file, kind));
        return files;
    }

    private @Nullable Path start(Folder kind) {
        return preferences
                .folder(kind)
                .or(() -> preferences.folder(Folder.PICTURES))
                .orElse(null);
    }

    private void rememberFolderOf(Path file, FileKind kind) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null) {
            preferences.setFolder(kind.folder(), folder);
        }
    }
}
