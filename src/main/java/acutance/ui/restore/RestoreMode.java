package acutance.ui.restore;

import acutance.image.Region;
import acutance.io.Stretch;
import acutance.restore.Areas;
import acutance.restore.Option;
import acutance.restore.Prior;
import acutance.ui.controls.Controls;
import acutance.ui.controls.Segments;
import acutance.ui.mask.BrushBar;
import acutance.ui.mask.MaskPainter;
import acutance.ui.mode.Mode;
import acutance.ui.mode.Workspace;
import acutance.ui.model.Document;
import acutance.ui.model.Preferences;
import acutance.ui.model.ResultStatus;
import acutance.ui.model.Run;
import acutance.ui.model.Session;
import acutance.ui.viewer.Viewport;
import java.util.List;
import java.util.function.ObjIntConsumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** The front of the window: one picture, its settings, and a preview that follows them. */
public final class RestoreMode implements Mode {
    /** A preview covers a view's worth of pixels, or this many if that is more. */
    private static final long PREVIEW_PIXELS = 1_000_000;

    private static final long SLOW_PREVIEW_PIXELS = 512 * 512;
    private static final long OVERVIEW_PIXELS = 700_000;

    /** A preview that would cover this share of the picture is made of all of it, and is then the result. */
    private static final double NEARLY_ALL = 0.6;

    private static final Duration PAN_PAUSE = Duration.millis(200);

    private final Session session;
    private final Preferences preferences;
    private final Runnable export;
    private final Viewport viewport = new Viewport();
    private final ObjectProperty<ViewStyle> style = new SimpleObjectProperty<>(ViewStyle.SPLIT);
    private final Segments<ViewStyle> styles = new Segments<>(style::set);
    private final PicturePane pictures;
    private final ChartsPane charts;

    private final AlternativeStrip strip;
    private final BooleanProperty scientific = new SimpleBooleanProperty();
    private final BooleanProperty comparing = new SimpleBooleanProperty();
    private final BooleanProperty showsSides = new SimpleBooleanProperty();
    private final VBox bars = new VBox();

    /** Whether a plane of the open stack has been solved, so that the others are as they are shown. */
    private boolean solvesPlanes;

    private final BorderPane view = new BorderPane();

    public RestoreMode(Session session, Workspace workspace, Preferences preferences, Runnable export) {
        this.session = session;
        this.preferences = preferences;
        this.export = export;
        pictures = new PicturePane(session, viewport, style);
        charts = new ChartsPane(session, workspace);
        strip = new AlternativeStrip(session, viewport, pictures.stretchProperty());
        SideViews sides = new SideViews(session, pictures.stretchProperty());
        pictures.onClick(sides::cutThrough);
        BorderPane middle =
                new BorderPane(pictures, new BrushBar(session, workspace, pictures.painter()), sides, strip, null);
        middle.setMinSize(0, 0);
        view.setCenter(new ChartsSplit(middle, charts, preferences.chartsProperty(), style));
        view.setRight(new SidePanel(session, workspace, pictures, scientific, comparing));
        bars.getChildren()
                .addAll(
                        new PlaneBar(session, workspace, showsSides),
                        new StatusBar(session, viewport, preferences.chartsProperty()));
        view.setBottom(bars);
        showsSides.subscribe(shown -> Controls.show(sides, shown));
        comparing.subscribe(shown -> {
            Controls.show(strip, shown);
            strip.update();
        });
        session.documentProperty().addListener((observable, old, open) -> opened(old, open));
        session.findings().planProperty().addListener((observable, old, plan) -> {
            scientific.set(scientific.get() || (plan != null && plan.starWidth().isPresent()));
            // Once the findings know that their search is over.
            Platform.runLater(strip::update);
        });
        session.settings().onChange(() -> {
            strip.update();
            if (preferences.livePreviewProperty().get()
                    || session.snapshot().run().isEmpty()) {
                inView(session.snapshot()::preview);
            }
        });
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
        // A preview waits until an area is painted, and a repair needs a result to be painted on.
        pictures.painter()
                .targetProperty()
                .addListener((observable, old, now) -> Platform.runLater(() -> {
                    if (session.documentProperty().get() != null
                            && (now != null
                                    || session.status() != ResultStatus.INPUT
                                    || Areas.of(session.settings().get()).stream()
                                            .anyMatch(area ->
                                                    !area.get(Option.MASK).isNone()))) {
                        preview();
                    }
                }));
        session.shownProperty().addListener((observable, old, run) -> solvesPlanes |= run != null);
        PauseTransition panned = new PauseTransition(PAN_PAUSE);
        panned.setOnFinished(event -> {
            strip.update();
            inView(session.snapshot()::preview);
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

    private void opened(@Nullable Document old, @Nullable Document open) {
        if (old == null && open != null) {
            scientific.set(open.isScientific());
            comparing.set(false);
            showsSides.set(false);
            solvesPlanes = false;
        } else if (open != null && solvesPlanes) {
            preview();
        }
    }

    /** Whether the controls for telescopes and microscopes are shown. Each picture sets it as it opens. */
    public BooleanProperty scientificProperty() {
        return scientific;
    }

    public Stretch stretch() {
        return pictures.stretchProperty().get();
    }

    public void paint(MaskPainter.Target target) {
        pictures.picker().cancel();
        pictures.painter().toggle(target);
    }

    /** Puts a bar under the picture and the side panel. */
    public void addBar(Node bar) {
        bars.getChildren().add(0, bar);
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
        if (preferences.livePreviewProperty().get() && !pictures.painter().isPaintingAnArea()) {
            inView(session::preview);
        }
    }

    /** Gives the part to solve for a preview, and how many times smaller. */
    private void inView(ObjIntConsumer<Region> solver) {
        Document open = session.documentProperty().get();
        if (open == null || view.getScene() == null) {
            return;
        }
        Prior prior = session.settings().get().prior();
        long most = prior == Prior.PATCHES ? SLOW_PREVIEW_PIXELS : Math.max(PREVIEW_PIXELS, viewport.viewPixels());
        Region visible = viewport.visible();
        Region all = open.picture().bounds();
        // An overview has no residual, and stands only for the priors that keep edges.
        if (pixels(visible) > 2 * Math.max(most, PREVIEW_PIXELS)
                && style.get() != ViewStyle.RESIDUAL
                && (prior == Prior.EDGES || prior == Prior.PATCHES)
                && !open.hasDepth()) {
            solver.accept(visible, (int) Math.ceil(Math.sqrt(pixels(visible) / OVERVIEW_PIXELS)));
        } else {
            Region part = viewport.visible(most);
            solver.accept(
                    pixels(part) > NEARLY_ALL * pixels(all) || (visible.equals(all) && pixels(all) <= 2 * most)
                            ? all
                            : part,
                    1);
        }
    }

    private static double pixels(Region region) {
        return (double) region.width() * region.height();
    }
}
