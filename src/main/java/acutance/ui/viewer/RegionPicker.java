package acutance.ui.viewer;

import acutance.image.Region;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;

/** Lets the user drag out a region of the picture, or take the visible part by pressing Enter. */
public final class RegionPicker {
    private static final double SHORTEST_DRAG = 6;

    private final PictureView view;
    private final RegionOutline outline;
    private final Label hint = new Label();
    private final StackPane sheet = new StackPane(hint);
    private Consumer<Region> receiver = region -> {};
    private Point2D anchor = Point2D.ZERO;
    private boolean wantsPoint;

    /** Adds itself to the view, and is idle until {@link #pick}. */
    public RegionPicker(PictureView view) {
        this.view = view;
        outline = new RegionOutline(view, "");
        hint.getStyleClass().add("picture-tag");
        hint.setWrapText(true);
        StackPane.setAlignment(hint, Pos.BOTTOM_CENTER);
        StackPane.setMargin(hint, new Insets(12));
        sheet.setCursor(Cursor.CROSSHAIR);
        sheet.setVisible(false);
        sheet.setMinSize(0, 0);
        sheet.setOnMousePressed(event -> {
            anchor = point(event);
            event.consume();
        });
        sheet.setOnMouseDragged(event -> {
            outline.setRegion(view.between(anchor, point(event)));
            event.consume();
        });
        sheet.setOnMouseReleased(event -> {
            outline.setRegion(null);
            if (sheet.isVisible() && (wantsPoint || anchor.distance(point(event)) >= SHORTEST_DRAG)) {
                choose(view.between(wantsPoint ? point(event) : anchor, point(event)));
            }
        });
        sheet.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                choose(wantsPoint ? view.viewport().visible(1) : view.viewport().visible());
                event.consume();
            } else if (event.getCode() == KeyCode.ESCAPE) {
                cancel();
                event.consume();
            }
        });
        view.getChildren().add(sheet);
    }

    /** Asks for one region. {@code request} is a sentence such as "Drag over a detailed part." */
    public void pick(String request, Consumer<Region> chosen) {
        begin(request + " Enter takes all that is in view; Esc cancels.", false, chosen);
    }

    /** Asks for one pixel. */
    public void pickPoint(String request, Consumer<Region> chosen) {
        begin(request + " Enter takes the middle of the view; Esc cancels.", true, chosen);
    }

    private void begin(String words, boolean point, Consumer<Region> chosen) {
        receiver = chosen;
        wantsPoint = point;
        hint.setText(words);
        sheet.setAccessibleText(hint.getText());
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
        outline.setRegion(null);
    }

    private void choose(Region region) {
        cancel();
        receiver.accept(region);
    }

    private static Point2D point(MouseEvent event) {
        return new Point2D(event.getX(), event.getY());
    }
}
