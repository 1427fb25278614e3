package acutance.ui.study;

import acutance.experiment.study.Study;
import acutance.experiment.study.StudySettings;
import acutance.io.Samples;
import acutance.ui.controls.Controls;
import acutance.ui.controls.Segments;
import acutance.ui.mode.Mode;
import acutance.ui.mode.Workspace;
import acutance.ui.model.Document;
import acutance.ui.viewer.Viewport;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The method's own lesson. It has a picture and settings of its own, and leaves the photographer's as they are. */
public final class StudyMode implements Mode {
    private static final List<Integer> SIDES = List.of(64, 128, 256, 512);

    private final Workspace workspace;
    private final StudyModel model;
    private final StudyExport export;
    private final Viewport viewport = new Viewport();
    private final BooleanProperty running = new SimpleBooleanProperty();
    private final StringProperty pictureName = new SimpleStringProperty("");
    private final RunsPage runs;
    private final BorderPane view = new BorderPane();
    private final Node tools;

    /** @param choosePicture asks the user for a file, which comes back through {@link #open} */
    public StudyMode(Workspace workspace, Runnable choosePicture) {
        this.workspace = workspace;
        model = new StudyModel(Platform::runLater, workspace.notices());
        export = new StudyExport(model, workspace);
        runs = new RunsPage(model, viewport);
        ScanPage scan = new ScanPage(model);
        BorderPane middle = new BorderPane(new StackPane(runs, scan));
        middle.setMinSize(0, 0);
        middle.setTop(lesson());
        middle.setBottom(statusBar(choosePicture));
        view.setCenter(middle);
        view.setRight(new StudyPanel(model));
        view.setMinSize(0, 0);
        view.getStylesheets()
                .add(Objects.requireNonNull(StudyMode.class.getResource("study.css"))
                        .toExternalForm());
        view.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.SPACE && runs.isVisible() && !(event.getTarget() instanceof ButtonBase)) {
                runs.togglePlaying();
            }
        });
        tools = choices();
        model.onChange(() -> {
            runs.setVisible(model.page() != Page.SCAN);
            scan.setVisible(model.page() == Page.SCAN);
            running.set(model.isPlaying() || model.isSolving());
        });
    }

    /** Takes a sharp picture, or the original of a blurred one. */
    public void open(Document picture) {
        pictureName.set(picture.name().replace("-blurred", ""));
        model.open(picture);
    }

    /** Empty until there is a picture. */
    public ObservableValue<String> pictureName() {
        return pictureName;
    }

    public List<MenuItem> exportItems() {
        return export.items();
    }

    @Override
    public String title() {
        return "Study";
    }

    @Override
    public String help() {
        return "Watch APSOR restore a simulated blur, and compare values of the relaxation ω";
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public Node tools() {
        return tools;
    }

    @Override
    public Viewport viewport() {
        return viewport;
    }

    @Override
    public void start() {
        model.start();
    }

    @Override
    public void stop() {
        model.stop();
    }

    @Override
    public ObservableValue<Boolean> running() {
        return running;
    }

    @Override
    public void export() {
        export.everything();
    }

    @Override
    public void shown() {
        runs.requestFocus();
        if (model.sharp() == null) {
            Samples.forStudies()
                    .ifPresentOrElse(
                            sample ->
                                    workspace.fileTask("Opening the sample…", () -> Document.read(sample), this::open),
                            () -> workspace.notices().note("Open a sharp picture to begin."));
        }
    }

    private Node choices() {
        Segments<Study> studies = new Segments<>(model::choose);
        Stream.of(Study.values()).forEach(study -> studies.add(study, study.title(), study.lesson()));
        model.onChange(() -> studies.show(model.study()));
        return studies;
    }

    private Node lesson() {
        Label lesson = Controls.note("");
        lesson.setId("study-lesson");
        lesson.getStyleClass().setAll("label");
        lesson.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(lesson, Priority.ALWAYS);
        Button reset = Controls.button(
                Feather.ROTATE_CCW, "Reset", "Go back to this study's own set-up", () -> model.choose(model.study()));
        reset.setId("study-reset");
        reset.getStyleClass().add(Styles.SMALL);
        model.onChange(() -> {
            boolean changed = !model.settings().equals(model.study().settings());
            lesson.setText(
                    changed
                            ? "You have changed the set-up of the "
                                    + model.study().title()
                                    + " study, so its lesson may not hold. The problem that is being solved is written out on the right."
                            : model.study().lesson());
            Controls.show(reset, changed);
        });
        HBox bar = Controls.line(lesson, reset);
        bar.getStyleClass().add("lesson");
        return bar;
    }

    private Node statusBar(Runnable choosePicture) {
        Label status = new Label();
        status.setId("study-status");
        MenuItem open = new MenuItem("Open a sharp picture…");
        open.setOnAction(event -> choosePicture.run());
        MenuButton picture = Controls.explained(
                new MenuButton("", new FontIcon(Feather.IMAGE), open, new SeparatorMenuItem()),
                "The sharp picture. Its middle square is taken, in grey, and brought to this size.");
        picture.setId("study-picture");
        picture.setMnemonicParsing(false);
        picture.setMaxWidth(220);
        picture.getStyleClass().add(Styles.FLAT);
        for (int side : SIDES) {
            RadioMenuItem item = new RadioMenuItem(side + " × " + side + " px");
            item.setOnAction(event -> {
                model.set(new StudySettings(
                        model.settings().solver(), side, model.settings().distance()));
                item.setSelected(true);
            });
            model.onChange(() -> item.setSelected(model.settings().side() == side));
            picture.getItems().add(item);
        }
        model.onChange(() -> {
            status.setText(Commentary.of(model));
            picture.setText(pictureName.get() + ", " + model.settings().side() + " px");
        });
        HBox bar = new HBox(status, Controls.spacer(), picture);
        bar.getStyleClass().add("status-bar");
        return bar;
    }
}
