package acutance.ui.shell;

import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.restore.RestoreSettings;
import acutance.ui.controls.Controls;
import acutance.ui.mode.Dialogs;
import acutance.ui.mode.FileKind;
import acutance.ui.model.Batch;
import acutance.ui.model.Batch.Item;
import acutance.ui.model.Batch.State;
import acutance.ui.model.Document;
import acutance.ui.model.Preferences.Folder;
import acutance.ui.model.SettingsHistory;
import atlantafx.base.theme.Styles;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ListChangeListener;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SelectionMode;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Deblurs many files into a folder, with the window's settings. */
final class BatchDialog {
    private static final int WIDTH = 740;

    /** So many finished rows stay in view above the file in hand. */
    private static final int ROWS_ABOVE = 2;

    private final WindowContext context;
    private final Batch batch;
    private final RestoreSettings settings;
    private final ObjectProperty<@Nullable Path> folder = new SimpleObjectProperty<>();
    private final CheckBox replace = new CheckBox("Replace files that are there already");
    private final ListView<Item> list;

    private BatchDialog(WindowContext context) {
        this.context = context;
        batch = context.batch();
        Document open = context.document().getValue();
        RestoreSettings shown = context.session().settings().get();
        settings = SettingsHistory.forAnotherPicture(open == null ? shown : open.forFile(shown));
        folder.set(context.preferences().folder(Folder.EXPORTS).orElse(null));
        list = new ListView<>(batch.items());
    }

    static void show(WindowContext context, List<Path> files) {
        BatchDialog dialog = new BatchDialog(context);
        if (!files.isEmpty()) {
            dialog.batch.remove(dialog.batch.items());
        }
        dialog.add(files);
        dialog.show();
    }

    private void show() {
        Psf psf = settings.psf();
        Label about = Dialogs.paragraph("Every file gets the settings of the side panel. "
                + (psf == null
                        ? "The blur is found in each one anew."
                        : "The blur is the same for all: " + PsfKind.of(psf).describe(psf) + ".")
                + " Double-click a row to open it.");
        about.setPrefWidth(WIDTH);
        ProgressBar progress = new ProgressBar();
        progress.progressProperty().bind(batch.progressProperty());
        progress.setMaxWidth(Double.MAX_VALUE);
        progress.setAccessibleText("Progress of the batch");
        progress.getStyleClass().add(Styles.SMALL);
        Label tally = new Label(tally());
        tally.setId("batch-tally");
        tally.textProperty().bind(Bindings.createStringBinding(this::tally, batch.items()));

        ButtonType start = new ButtonType("Start", ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = context.dialogs()
                .create(
                        "Deblur many files",
                        new VBox(10, about, files(), choices(), progress, tally),
                        start,
                        ButtonType.CLOSE);
        Button startButton = (Button) dialog.getDialogPane().lookupButton(start);
        startButton.setId("batch-start");
        startButton.disableProperty().bind(Bindings.isEmpty(batch.items()));
        startButton.textProperty().bind(batch.runningProperty().map(running -> running ? "Stop" : "Start"));
        startButton.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            startOrStop();
        });
        // The first Close or Esc stops a batch, and leaves its report to be read.
        dialog.setOnCloseRequest(event -> {
            if (batch.runningProperty().get()) {
                batch.cancel();
                event.consume();
            }
        });
        dialog.show();
    }

    /** A folder stands for the pictures in it. */
    private void add(List<Path> paths) {
        for (Path path : paths) {
            batch.add(Files.isDirectory(path) ? Opening.picturesIn(path) : List.of(path));
        }
    }

    /** The batch keeps its list, so its dialog can be opened again to go on. */
    private void review(Item item) {
        Batch.Made made = item.made();
        if (!batch.runningProperty().get()) {
            list.getScene().getWindow().hide();
            new Opening(context).review(item.input(), made == null ? settings : made.settings());
        }
    }

    private void startOrStop() {
        if (batch.runningProperty().get()) {
            batch.cancel();
            return;
        }
        if (folder.get() == null) {
            chooseFolder();
        }
        Path into = folder.get();
        if (into != null) {
            context.session().stop();
            batch.start(context.preferences().withExportChoices(settings), into, replace.isSelected());
        }
    }

    private Node files() {
        list.setPrefSize(WIDTH, 300);
        list.setAccessibleText("Files to deblur");
        list.setPlaceholder(Controls.note("Drop pictures here, or press Add files."));
        list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        list.setCellFactory(view -> new BatchRow(
                (item, rejected) -> batch.setRejected(item, rejected, context.notices()::error), this::review));
        list.getItems().addListener((ListChangeListener<Item>) change -> {
            if (change.next()
                    && change.wasReplaced()
                    && batch.items().get(change.getFrom()).state() == State.WORKING) {
                list.scrollTo(Math.max(0, change.getFrom() - ROWS_ABOVE));
            }
        });
        list.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        list.setOnDragDropped(event -> {
            add(event.getDragboard().getFiles().stream().map(File::toPath).toList());
            event.setDropCompleted(true);
        });
        return list;
    }

    private Node choices() {
        Button add = Controls.button(
                Feather.PLUS,
                "Add files…",
                "Add pictures to the list",
                () -> batch.add(context.dialogs().openSeveral("Add pictures", FileKind.PICTURES)));
        Button remove = Controls.button(
                Feather.MINUS,
                "Remove",
                "Take the selected files off the list",
                () -> batch.remove(list.getSelectionModel().getSelectedItems()));
        remove.disableProperty()
                .bind(list.getSelectionModel().selectedItemProperty().isNull());
        Button choose = Controls.button(
                Feather.FOLDER,
                "Save in…",
                "Choose the folder for the results. No input is ever written over.",
                this::chooseFolder);
        Label where = new Label();
        where.textProperty().bind(folder.map(String::valueOf).orElse("No folder chosen yet"));
        where.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        where.setPrefWidth(230);
        VBox choices = new VBox(
                10,
                Controls.line(add, remove, Controls.spacer(), choose, where),
                new ExportChoices(context.preferences()),
                replace);
        choices.disableProperty().bind(batch.runningProperty());
        return choices;
    }

    private void chooseFolder() {
        context.dialogs().folder("Choose the folder for the results").ifPresent(folder::set);
    }

    private String tally() {
        return batch.items().isEmpty()
                ? "No files yet"
                : count(State.DONE) + count(State.REJECTED) + " of "
                        + batch.items().size() + " done"
                        + (count(State.UNCHANGED) == 0 ? "" : ", " + count(State.UNCHANGED) + " left unchanged")
                        + (count(State.REJECTED) == 0 ? "" : ", " + count(State.REJECTED) + " rejected")
                        + (count(State.SKIPPED) == 0 ? "" : ", " + count(State.SKIPPED) + " skipped")
                        + (count(State.FAILED) == 0 ? "" : ", " + count(State.FAILED) + " failed");
    }

    private long count(State state) {
        return batch.items().stream().filter(item -> item.state() == state).count();
    }
}
