package acutance.ui.mask;

import acutance.image.Mask;
import acutance.image.Region;
import acutance.restore.Option;
import acutance.ui.model.Session;
import acutance.ui.viewer.PictureView;
import acutance.ui.viewer.RegionOutline;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import org.jspecify.annotations.Nullable;

/**
 * A sheet over the picture on which the mask is painted. It shows only while a tool is in hand. Each stroke is one change of
 * the settings, so Undo takes it back. The other mouse buttons and the wheel still pan and zoom.
 */
public final class MaskPainter {
    /** What a drag does. */
    public enum Tool {
        BRUSH,
        ERASER,
        RECTANGLE
    }

    private final PictureView view;
    private final Session session;
    private final Tint tint;
    private final Circle ring = new Circle();
    private final RegionOutline outline;
    private final Pane sheet;
    private final ObjectProperty<@Nullable Tool> tool = new SimpleObjectProperty<>();

    Brush brush = new Brush(60, 0.3);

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
        sheet.visibleProperty().bind(tool.isNotNull());
        view.getChildren().add(sheet);
        outline = new RegionOutline(view, "");
        sheet.setOnMousePressed(event -> withPrimary(event, this::press));
        sheet.setOnMouseDragged(event -> withPrimary(event, this::drag));
        sheet.setOnMouseReleased(event -> withPrimary(event, this::release));
        sheet.setOnMouseClicked(event -> withPrimary(event, point -> {}));
        sheet.setOnMouseMoved(event -> moveRing(new Point2D(event.getX(), event.getY())));
        sheet.setOnMouseExited(event -> ring.setVisible(false));
        InvalidationListener redraw = observable -> draw();
        List.of(sheet.widthProperty(), sheet.heightProperty()).forEach(side -> side.addListener(redraw));
        tool.addListener((observable, old, now) -> {
            working = null;
            outline.setRegion(null);
            ring.setVisible(false);
            draw();
        });
        view.viewport().placementProperty().addListener((observable, old, now) -> draw());
        session.settings().property().addListener((observable, old, now) -> draw());
        session.documentProperty().addListener((observable, old, now) -> putDown());
    }

    ObjectProperty<@Nullable Tool> toolProperty() {
        return tool;
    }

    public ReadOnlyBooleanProperty isPainting() {
        return sheet.visibleProperty();
    }

    public void putDown() {
        tool.set(null);
    }

    /** The mask in the settings, or a black one if that does not fit the picture. */
    Mask mask() {
        Mask set = session.settings().get().get(Option.MASK);
        Region bounds = view.viewport().bounds();
        return !set.isNone() && set.bounds().equals(bounds) ? set : Mask.black(bounds.width(), bounds.height());
    }

    /** With nothing left of it, there is no mask. */
    void set(Mask mask) {
        session.settings()
                .change(settings -> settings.set(Option.MASK, mask.covered().isPresent() ? mask : Mask.NONE));
    }

    private static void withPrimary(MouseEvent event, Consumer<Point2D> action) {
        if (event.getButton() == MouseButton.PRIMARY) {
            action.accept(new Point2D(event.getX(), event.getY()));
            event.consume();
        }
    }

    private void press(Point2D point) {
        view.requestFocus();
        working = mask();
        last = point;
        drag(point);
    }

    private void drag(Point2D point) {
        if (working != null && tool.get() == Tool.RECTANGLE) {
            outline.setRegion(view.between(last, point));
        } else if (working != null) {
            working = brush.stroke(
                    working,
                    view.inPicture(last.getX(), last.getY()),
                    view.inPicture(point.getX(), point.getY()),
                    tool.get() == Tool.ERASER);
            last = point;
            moveRing(point);
            draw();
        }
    }

    private void release(Point2D point) {
        Mask painted = working;
        working = null;
        outline.setRegion(null);
        if (painted != null) {
            set(
                    tool.get() == Tool.RECTANGLE && !last.equals(point)
                            ? painted.painted(view.between(last, point), (x, y, old) -> 1)
                            : painted);
        }
    }

    private void moveRing(Point2D point) {
        ring.setVisible(tool.get() != Tool.RECTANGLE);
        ring.setCenterX(point.getX());
        ring.setCenterY(point.getY());
        ring.setRadius(brush.size() / 2 * view.locate(new Region(0, 0, 1, 1)).getWidth());
    }

    private void draw() {
        if (tool.get() != null) {
            tint.draw(working == null ? mask() : working);
        }
    }
}
