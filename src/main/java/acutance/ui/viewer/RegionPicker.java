package acutance.ui.viewer;

import acutance.image.Region;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Line;

/** Lets the user click on the picture, or drag over it. */
public final class RegionPicker {
    private static final double SHORTEST_DRAG = 6;

    private final PictureView view;
    private final RegionOutline outline;
    private final Line line = new Line();
    private final Label hint = new Label();
    private final StackPane sheet = new StackPane(line, hint);
    private BiConsumer<Point2D, Point2D> dragging = (from, to) -> {};
    private BiConsumer<Point2D, Point2D> released = (from, to) -> {};
    private Runnable entered = () -> {};
    private Point2D anchor = Point2D.ZERO;

    /** Adds itself to the view, and is idle until something is to be picked. */
    public RegionPicker(PictureView view) {
        this.view = view;
        outline = new RegionOutline(view, "");
        line.setManaged(false);
        line.getStyleClass().add("streak");
        hint.getStyleClass().add("picture-tag");
        hint.setWrapText(true);
        StackPane.setAlignment(hint, Pos.BOTTOM_CENTER);
        StackPane.setMargin(hint, new Insets(12));
        sheet.setCursor(Cursor.CROSSHAIR);
        sheet.setVisible(false);
        sheet.setMinSize(0, 0);
        sheet.setOnMousePressed(event -> withPrimary(event, point -> anchor = point));
        sheet.setOnMouseDragged(event -> withPrimary(event, point -> dragging.accept(anchor, point)));
        sheet.setOnMouseReleased(event -> withPrimary(event, point -> {
            hideMarks();
            if (sheet.isVisible()) {
                released.accept(anchor, point);
            }
        }));
        sheet.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
                (event.getCode() == KeyCode.ENTER ? entered : (Runnable) this::cancel).run();
                event.consume();
            }
        });
        view.getChildren().add(sheet);
    }

    /** The other buttons still pan. */
    public static void withPrimary(MouseEvent event, Consumer<Point2D> action) {
        if (event.getButton() == MouseButton.PRIMARY) {
            action.accept(new Point2D(event.getX(), event.getY()));
            event.consume();
        }
    }

    /** Asks for one region. {@code request} is a sentence such as "Drag over a detailed part." */
    public void pick(String request, Consumer<Region> chosen) {
        pick(request, false, chosen);
    }

    /** The same, where a click gives one pixel if it is {@code allowed}. */
    public void pick(String request, boolean allowed, Consumer<Region> chosen) {
        begin(request + " Enter takes all that is in view; Esc cancels.");
        dragging = (from, to) -> outline.setRegion(view.between(from, to));
        entered = () -> choose(chosen, view.viewport().visible());
        released = (from, to) -> {
            if (from.distance(to) >= SHORTEST_DRAG || allowed) {
                choose(chosen, view.between(from.distance(to) >= SHORTEST_DRAG ? from : to, to));
            }
        };
    }

    /** Asks for one pixel. */
    public void pickPoint(String request, Consumer<Region> chosen) {
        begin(request + " Enter takes the middle of the view; Esc cancels.");
        dragging = (from, to) -> {};
        entered = () -> choose(chosen, view.viewport().visible(1));
        released = (from, to) -> choose(chosen, view.between(to, to));
    }

    /** Asks for two pixels that lie a few apart. */
    public void pickLine(String request, BiConsumer<Region, Region> chosen) {
        begin(request + " Esc cancels.");
        entered = () -> {};
        dragging = (from, to) -> {
            line.setStartX(from.getX());
            line.setStartY(from.getY());
            line.setEndX(to.getX());
            line.setEndY(to.getY());
            line.setVisible(true);
        };
        released = (from, to) -> {
            Region start = view.between(from, from);
            Region end = view.between(to, to);
            if (from.distance(to) >= SHORTEST_DRAG
                    && !start.grown(1, view.viewport().bounds()).contains(end)) {
                choose(first -> chosen.accept(first, end), start);
            }
        };
    }

    private void begin(String words) {
        hideMarks();
        hint.setText(words);
        sheet.setAccessibleText(words);
        sheet.setVisible(true);
        sheet.requestFocus();
    }

    public ReadOnlyBooleanProperty pickingProperty() {
        return sheet.visibleProperty();
    }

    public void cancel() {
        if (sheet.isFocused()) {
            view.requestFocus();
        }
        sheet.setVisible(false);
        hideMarks();
    }

    private void hideMarks() {
        outline.setRegion(null);
        line.setVisible(false);
    }

    private void choose(Consumer<Region> receiver, Region region) {
        cancel();
        receiver.accept(region);
    }
}
