package acutance.ui.restore;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.event.Event;
import javafx.scene.AccessibleRole;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The line between before and after, moved by dragging or by the arrow keys. */
final class SplitHandle extends Pane {
    private static final double GRIP_WIDTH = 28;
    private static final double KEY_STEP = 0.02;

    private final DoubleProperty position = new SimpleDoubleProperty(0.5);
    private final StackPane grip;

    SplitHandle() {
        Region line = new Region();
        line.getStyleClass().add("line");
        StackPane knob = new StackPane(new FontIcon(Feather.CODE));
        knob.getStyleClass().add("knob");
        grip = new StackPane(line, knob);
        grip.getStyleClass().add("split-handle");
        grip.setManaged(false);
        grip.setFocusTraversable(true);
        grip.setAccessibleRole(AccessibleRole.THUMB);
        grip.setAccessibleText("The line between before and after");
        grip.setOnMousePressed(Event::consume);
        grip.setOnMouseClicked(Event::consume);
        grip.setOnMouseDragged(event -> {
            moveTo(sceneToLocal(event.getSceneX(), event.getSceneY()).getX() / getWidth());
            event.consume();
        });
        grip.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
                moveTo(position.get() + (event.getCode() == KeyCode.LEFT ? -KEY_STEP : KEY_STEP));
                event.consume();
            }
        });
        getChildren().add(grip);
        setPickOnBounds(false);
        setMinSize(0, 0);
    }

    /** As a share of the width. */
    DoubleProperty positionProperty() {
        return position;
    }

    private void moveTo(double share) {
        position.set(Math.max(0.01, Math.min(0.99, share)));
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        grip.resizeRelocate(snapPositionX(position.get() * getWidth()) - GRIP_WIDTH / 2, 0, GRIP_WIDTH, getHeight());
    }
}
