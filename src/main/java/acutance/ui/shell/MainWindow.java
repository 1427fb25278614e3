package acutance.ui.shell;

import acutance.ui.mode.Dialogs;
import acutance.ui.mode.FilePicker;
import acutance.ui.mode.Mode;
import acutance.ui.model.Document;
import acutance.ui.model.Notices;
import acutance.ui.model.Preferences;
import acutance.ui.model.WarmUp;
import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Puts the program on a stage. */
public final class MainWindow {
    private static final double LEAST_WIDTH = 1000;
    private static final double LEAST_HEIGHT = 600;
    private static final double SCREEN_SHARE = 0.95;

    private final Stage stage;
    private final Preferences preferences;
    private final WindowContext context;
    private final Opening opening;
    private final WelcomePane welcome;
    private final StackPane content = new StackPane();
    private final Region dropHint = new Region();
    private volatile boolean inUse;

    /** Builds the window, and leaves it to the caller to show. */
    public MainWindow(Stage stage, Preferences preferences, FilePicker picker) {
        this.stage = stage;
        this.preferences = preferences;
        context = new WindowContext(new Dialogs(stage, picker, preferences), preferences);
        opening = new Opening(context);
        Image icon = new Image(resource("icon.png"), 256, 256, true, true);
        welcome = new WelcomePane(context, opening, icon);
        dropHint.getStyleClass().add("drop-hint");
        dropHint.setMouseTransparent(true);
        dropHint.setVisible(false);
        content.setMinSize(0, 0);
        BorderPane root = new BorderPane(
                new StackPane(content, dropHint, new NoticeStack(context.notices(), context.fileTasks())));
        context.restore().addBar(new FolderStrip(context, opening));
        Menus menus = new Menus(context, opening, this::quit);
        root.setTop(new TopBar(context, opening, menus));

        Scene scene = new Scene(root);
        stage.setScene(scene);
        restoreSize();
        stage.getIcons().setAll(icon);
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        stage.setOnHiding(event -> closing());
        preferences.darkProperty().subscribe(this::applyTheme);
        acceptDrops(scene);
        peekWhileHeld(scene);
        menus.addOtherKeys(scene);
        context.modeProperty().addListener((observable, old, now) -> showContent());
        context.study().pictureName().addListener((observable, old, now) -> showContent());
        context.document().addListener((observable, old, now) -> showContent());
        showContent();
    }

    /** Opens a picture as the Open command does. A failure is shown in the window. */
    public void open(Path picture) {
        opening.open(List.of(picture));
    }

    /** For as long as the welcome page is all that has been shown. */
    public void warmUp() {
        WarmUp.begin(() -> inUse);
    }

    public Notices notices() {
        return context.notices();
    }

    /** After the window has closed, waits for the files that are being written. */
    public void finishWork() {
        context.files().finish();
    }

    private void restoreSize() {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(SCREEN_SHARE * screen.getWidth(), Math.max(LEAST_WIDTH, preferences.width())));
        stage.setHeight(Math.min(SCREEN_SHARE * screen.getHeight(), Math.max(LEAST_HEIGHT, preferences.height())));
        Runnable setLeastSize = () -> {
            stage.setMinWidth(Math.min(screen.getWidth(), LEAST_WIDTH));
            stage.setMinHeight(Math.min(screen.getHeight(), LEAST_HEIGHT));
        };
        if (preferences.maximizedProperty().get() || preferences.height() > screen.getHeight()) {
            setLeastSize.run();
            stage.setMaximized(true);
            return;
        }
        // Under some X11 window managers JavaFX 21 shrinks a new window to its least size, so that is lowered later.
        stage.setMinWidth(stage.getWidth());
        stage.setMinHeight(stage.getHeight());
        PauseTransition settling = new PauseTransition(Duration.seconds(1));
        settling.setOnFinished(event -> setLeastSize.run());
        stage.setOnShown(event -> settling.play());
    }

    private void quit() {
        opening.unlessResultIsWanted(stage::hide);
    }

    private void closing() {
        context.stopEverything();
        preferences.maximizedProperty().set(stage.isMaximized());
        if (!stage.isMaximized() && !stage.isFullScreen()) {
            preferences.setSize(stage.getWidth(), stage.getHeight());
        }
        context.savePreferences();
    }

    private void showContent() {
        Document open = context.document().getValue();
        Mode mode = context.modeProperty().get();
        boolean studying = mode == context.study();
        String name = studying ? context.study().pictureName().getValue() : open == null ? "" : open.name();
        stage.setTitle(name.isEmpty() ? "Acutance" : name + " – Acutance");
        Node view = open == null && !studying ? welcome : mode.view();
        if (!content.getChildren().contains(view)) {
            content.getChildren().setAll(view);
            // Builds the skins, without which nothing inside can take the focus.
            view.applyCss();
            if (view == welcome) {
                welcome.shown();
            } else {
                inUse = true;
                mode.shown();
            }
        }
    }

    private void applyTheme(boolean dark) {
        Application.setUserAgentStylesheet((dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        stage.getScene().getStylesheets().setAll(resource("acutance.css"), resource(dark ? "dark.css" : "light.css"));
    }

    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() || event.getDragboard().hasImage()) {
                event.acceptTransferModes(TransferMode.COPY);
                dropHint.setVisible(true);
            }
        });
        scene.setOnDragExited(event -> dropHint.setVisible(false));
        scene.setOnDragDropped(event -> {
            dropHint.setVisible(false);
            opening.open(event.getDragboard());
            event.setDropCompleted(true);
        });
    }

    private void peekWhileHeld(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean plain = !event.isShortcutDown() && !event.isAltDown();
            if (event.getCode() == KeyCode.B && plain) {
                context.restore().peek(true);
            }
        });
        // The window's only text fields hold numbers, so the key works in them too.
        scene.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (event.getCharacter().equalsIgnoreCase("b")) {
                event.consume();
            }
        });
        scene.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.B) {
                context.restore().peek(false);
            }
        });
        stage.focusedProperty()
                .addListener((observable, old, now) -> context.restore().peek(false));
    }

    private static String resource(String name) {
        return Objects.requireNonNull(MainWindow.class.getResource("/acutance/ui/" + name), name)
                .toExternalForm();
    }
}
