package acutance.ui.restore;

import acutance.image.Region;
import acutance.restore.Option;
import acutance.restore.Prior;
import acutance.ui.controls.Segments;
import acutance.ui.mode.Mode;
import acutance.ui.mode.Workspace;
import acutance.ui.model.Preferences;
import acutance.ui.model.ResultStatus;
import acutance.ui.model.Run;
import acutance.ui.model.Session;
import acutance.ui.viewer.Viewport;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** The front of the window: one picture, its settings, and a preview that follows them. */
public final class RestoreMode implements Mode {
    /** A preview covers a view's worth of pixels, or this many if that is more. */
    private static final long PREVIEW_PIXELS = 1_000_000;

    private static final long SLOW_PREVIEW_PIXELS = 512 * 512;
    private static final long OVERVIEW_PIXELS = 700_000;
    private static final Duration PAN_PAUSE = Duration.millis(200);

    private final Session session;
    private final Preferences preferences;
    private final Runnable export;
    private final Viewport viewport = new Viewport();
    private final ObjectProperty<ViewStyle> style = new SimpleObjectProperty<>(ViewStyle.SPLIT);
    private final Segments<ViewStyle> styles = new Segments<>(style::set);
    private final PicturePane pictures;
    private final ChartsPane charts;

    private final BorderPane view = new BorderPane();

    public RestoreMode(Session session, Workspace workspace, Preferences preferences, Runnable export) {
        this.session = session;
        this.preferences = preferences;
        this.export = export;
        pictures = new PicturePane(session, viewport, style);
        charts = new ChartsPane(session, workspace);
        view.setCenter(new ChartsSplit(pictures, charts, preferences.chartsProperty(), style));
        view.setRight(new SidePanel(session, workspace, pictures));
        view.setBottom(new VBox(
                new PlaneBar(session, workspace), new StatusBar(session, viewport, pictures.stretchedProperty())));
        for (ViewStyle each : ViewStyle.values()) {
            styles.add(each, each.title(), each.help());
        }
        style.subscribe(styles::show);

        session.settings().property().addListener((observable, old, now) -> {
            if (!now.solvesSameAs(old) || session.shownProperty().get() == null) {
                preview();
            }
        });
        session.runningProperty().addListener((observable, old, now) -> {
            if (now == null
                    && old != null
                    && old.stop() != null
                    && !old.settings().solvesSameAs(session.settings().get())) {
                workspace
                        .notices()
                        .note("The run finished with the earlier settings. Undo brings them back, to export it.");
            }
        });
        // A preview may open the charts, and so move the picture under the brush. It waits until the painting is done.
        pictures.painter()
                .isPainting()
                .addListener((observable, old, painting) -> Platform.runLater(() -> {
                    if (!painting && !session.settings().get().get(Option.MASK).isNone()) {
                        preview();
                    }
                }));
        PauseTransition panned = new PauseTransition(PAN_PAUSE);
        panned.setOnFinished(event -> {
            Run running = session.runningProperty().get();
            if (running == null ? session.status() == ResultStatus.PREVIEW : !running.isWhole()) {
                preview();
            }
        });
        viewport.placementProperty().addListener((observable, old, now) -> {
            session.lookAt(viewport.visible());
            panned.playFromStart();
        });
        style.addListener((observable, old, now) -> panned.playFromStart());
    }

    public ObjectProperty<ViewStyle> styleProperty() {
        return style;
    }

    /** Shows the input in place of the result, for as long as a key is held. */
    public void peek(boolean held) {
        pictures.peek(held);
    }

    public List<MenuItem> chartExportItems() {
        return charts.exportItems();
    }

    @Override
    public String title() {
        return "Restore";
    }

    @Override
    public String help() {
        return "Take the blur out of the picture";
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public Node tools() {
        return styles;
    }

    @Override
    public Viewport viewport() {
        return viewport;
    }

    @Override
    public void start() {
        pictures.putToolsDown();
        session.deblur();
    }

    @Override
    public void stop() {
        pictures.putToolsDown();
        session.stop();
    }

    @Override
    public ObservableValue<Boolean> running() {
        return session.busyProperty()
                .or(pictures.picker().pickingProperty())
                .or(pictures.painter().isPainting());
    }

    @Override
    public void export() {
        export.run();
    }

    @Override
    public void shown() {
        pictures.focus();
    }

    private void preview() {
        if (!preferences.livePreviewProperty().get()
                || view.getScene() == null
                || pictures.painter().isPainting().get()) {
            return;
        }
        Prior prior = session.settings().get().prior();
        long most = prior == Prior.PATCHES ? SLOW_PREVIEW_PIXELS : Math.max(PREVIEW_PIXELS, viewport.viewPixels());
        Region visible = viewport.visible();
        long pixels = (long) visible.width() * visible.height();
        // An overview has no residual, and stands only for the priors that keep edges.
        if (pixels > 2 * Math.max(most, PREVIEW_PIXELS)
                && style.get() != ViewStyle.RESIDUAL
                && (prior == Prior.EDGES || prior == Prior.PATCHES)) {
            session.preview(visible, (int) Math.ceil(Math.sqrt((double) pixels / OVERVIEW_PIXELS)));
        } else {
            session.preview(viewport.visible(most));
        }
    }
}
