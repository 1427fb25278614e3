package acutance.ui.mask;

import acutance.image.Mask;
import acutance.image.Region;
import acutance.restore.Option;
import acutance.restore.RestoreSettings;
import acutance.ui.model.Session;
import acutance.ui.model.SettingsHistory;
import acutance.ui.viewer.PictureView;
import acutance.ui.viewer.RegionOutline;
import acutance.ui.viewer.RegionPicker;
import java.util.List;
import java.util.Objects;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import org.jspecify.annotations.Nullable;

/**
 * A sheet over the picture on which masks are painted. It shows only while a tool is in hand. Each stroke is one change of
 * the settings, so Undo takes it back. The other mouse buttons and the wheel still pan and zoom.
 */
public final class MaskPainter {
    /** What a drag does. */
    public enum Tool {
        BRUSH,
        ERASER,
        RECTANGLE
    }

    /** What is painted. */
    public enum Target {
        AREA(Option.MASK, "Paint over what is to be deblurred."),
        NEW_AREA(Option.MASK, "Paint over a part with a blur of its own."),
        FADE(Option.FADE, "Paint where the original should show."),
        CALM(Option.CALM, "Paint over ripples and grain.");

        @SuppressWarnings("ImmutableEnumChecker") // a constant
        final Option<Mask> option;

        final String request;

        Target(Option<Mask> option, String request) {
            this.option = option;
            this.request = request;
        }

        /** Whether it changes the result with no new solve. */
        boolean isRepair() {
            return this == FADE || this == CALM;
        }
    }

    private final PictureView view;
    private final Session session;
    private final Tint tint;
    private final Circle ring = new Circle();
    private final RegionOutline outline;
    private final Pane sheet;
    private final ObjectProperty<@Nullable Target> target = new SimpleObjectProperty<>();
    Tool tool = Tool.BRUSH;
    Brush brush = new Brush(60, 0.3, 1);

    /** Whether the next stroke keeps the blur that has been found. One that is found from half-finished paint is not kept. */
    private boolean keepsBlur;

    /** The mask while a stroke is under way, and where the pointer last was, or where a rectangle began. */
    private @Nullable Mask working;

    private Point2D last = Point2D.ZERO;

    /** Adds itself to the view. */
    public MaskPainter(PictureView view, Session session) {
        this.view = view;
        this.session = session;
        tint = new Tint(view);
        ring.getStyleClass().add("brush-ring");
        ring.setManaged(false);
        ring.setMouseTransparent(true);
        sheet = new Pane(tint, ring);
        sheet.setId("mask-sheet");
        sheet.setMinSize(0, 0);
        sheet.setCursor(Cursor.CROSSHAIR);
        sheet.visibleProperty().bind(target.isNotNull());
        view.getChildren().add(sheet);
        outline = new RegionOutline(view, "");
        sheet.setOnMousePressed(event -> RegionPicker.withPrimary(event, this::press));
        sheet.setOnMouseDragged(event -> RegionPicker.withPrimary(event, this::drag));
        sheet.setOnMouseReleased(event -> RegionPicker.withPrimary(event, this::release));
        sheet.setOnMouseClicked(event -> RegionPicker.withPrimary(event, point -> {}));
        sheet.setOnMouseMoved(event -> moveRing(new Point2D(event.getX(), event.getY())));
        sheet.setOnMouseExited(event -> ring.setVisible(false));
        InvalidationListener redraw = observable -> draw();
        List.of(sheet.widthProperty(), sheet.heightProperty()).forEach(side -> side.addListener(redraw));
        target.addListener((observable, old, now) -> {
            working = null;
            outline.setRegion(null);
            ring.setVisible(false);
            draw();
        });
        view.viewport().placementProperty().addListener((observable, old, now) -> draw());
        session.settings().onChange(this::draw);
        session.documentProperty().addListener((observable, old, now) -> putDown());
    }

    public ObservableValue<@Nullable Target> targetProperty() {
        return target;
    }

    /** Takes up the brush, or puts it down if it is in hand for this already. */
    public void toggle(Target wanted) {
        keepsBlur = wanted == Target.AREA && session.findings().asFound().isPresent();
        target.set(target.get() == wanted ? null : wanted);
    }

    /** Whether an area is being painted, which a solve would only interrupt. */
    public boolean isPaintingAnArea() {
        Target now = target.get();
        return now != null && !now.isRepair();
    }

    public ReadOnlyBooleanProperty isPainting() {
        return sheet.visibleProperty();
    }

    public void putDown() {
        target.set(null);
    }

    /** The mask in the settings, or a black one if that does not fit the picture. */
    Mask mask() {
        Target now = Objects.requireNonNullElse(target.get(), Target.AREA);
        Mask set =
                now == Target.NEW_AREA ? Mask.NONE : session.settings().area().get(now.option);
        Region bounds = view.viewport().bounds();
        return !set.isNone() && set.bounds().equals(bounds) ? set : Mask.black(bounds.width(), bounds.height());
    }

    /** With nothing left of it, there is no mask. */
    void set(Mask mask) {
        Target now = Objects.requireNonNullElse(target.get(), Target.AREA);
        Mask kept = mask.covered().isPresent() ? mask : Mask.NONE;
        SettingsHistory history = session.settings();
        if (now != Target.NEW_AREA) {
            RestoreSettings from =
                    session.findings().asFound().filter(unused -> keepsBlur).orElseGet(history::area);
            keepsBlur = false;
            int index = history.areaIndex();
            history.change(unused -> from.toBuilder().set(now.option, kept));
            // The area has gone with its last paint, and the next stroke must not land in another.
            if (history.areaIndex() != index) {
                target.set(Target.NEW_AREA);
            }
        } else if (!kept.isNone()) {
            history.addArea(kept);
            target.set(Target.AREA);
        }
    }

    private void press(Point2D point) {
        view.requestFocus();
        working = mask();
        last = point;
        drag(point);
    }

    private void drag(Point2D point) {
        if (working != null && tool == Tool.RECTANGLE) {
            outline.setRegion(view.between(last, point));
        } else if (working != null) {
            working = brush.stroke(
                    working,
                    view.inPicture(last.getX(), last.getY()),
                    view.inPicture(point.getX(), point.getY()),
                    tool == Tool.ERASER);
            last = point;
            moveRing(point);
            draw();
        }
    }

    private void release(Point2D point) {
        Mask painted = working;
        working = null;
        outline.setRegion(null);
        draw();
        if (painted != null) {
            set(
                    tool == Tool.RECTANGLE && !last.equals(point)
                            ? painted.painted(view.between(last, point), (x, y, old) -> Math.max(old, brush.opacity()))
                            : painted);
        }
    }

    private void moveRing(Point2D point) {
        ring.setVisible(tool != Tool.RECTANGLE);
        ring.setCenterX(point.getX());
        ring.setCenterY(point.getY());
        ring.setRadius(brush.size() / 2 * view.locate(new Region(0, 0, 1, 1)).getWidth());
    }

    private void draw() {
        if (target.get() != null) {
            // A repair shows in the result itself, which paint would hide.
            tint.draw(working != null ? working : isPaintingAnArea() ? mask() : Mask.NONE);
        }
    }
}
