package acutance.ui.viewer;

import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/** Turns the mouse, the touchpad and the keyboard into zoom and pan. */
final class Gestures {
    /** A wheel's notch is 40 units, so four notches double the size. */
    private static final double SCROLL_TO_DOUBLE = 160;

    private static final double KEY_STEP = 60;

    private final PictureView view;
    private final Viewport viewport;
    private Point2D grip = Point2D.ZERO;

    Gestures(PictureView view, Viewport viewport) {
        this.view = view;
        this.viewport = viewport;
    }

    void install() {
        view.setOnMousePressed(event -> {
            view.requestFocus();
            grip = devicePoint(event);
        });
        view.setOnMouseDragged(event -> {
            Point2D now = devicePoint(event);
            view.setCursor(Cursor.CLOSED_HAND);
            viewport.panBy(now.getX() - grip.getX(), now.getY() - grip.getY());
            grip = now;
        });
        view.setOnMouseReleased(event -> view.setCursor(null));
        view.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2) {
                toggleFit(event);
            }
        });
        view.setOnMouseMoved(event -> viewport.pointAt(event.getX() * view.density(), event.getY() * view.density()));
        view.setOnMouseExited(event -> viewport.pointAt(-Double.MAX_VALUE, -Double.MAX_VALUE));
        view.setOnScroll(event -> {
            if (event.getDeltaY() != 0) {
                zoomBy(Math.pow(2, event.getDeltaY() / SCROLL_TO_DOUBLE), event.getX(), event.getY());
            }
            event.consume();
        });
        view.setOnZoom(event -> zoomBy(event.getZoomFactor(), event.getX(), event.getY()));
        view.setOnKeyPressed(this::press);
    }

    private void toggleFit(MouseEvent event) {
        if (viewport.isFitted()) {
            double scale = viewport.placement().scale();
            zoomBy(scale < 1 ? 1 / scale : 2, event.getX(), event.getY());
        } else {
            viewport.fit();
        }
    }

    private void zoomBy(double factor, double x, double y) {
        viewport.zoomAt(viewport.placement().scale() * factor, x * view.density(), y * view.density());
    }

    private void press(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown() || event.getTarget() != view) {
            return;
        }
        double step = KEY_STEP * view.density() * (event.isShiftDown() ? 5 : 1);
        switch (event.getCode()) {
            case LEFT -> viewport.panBy(step, 0);
            case RIGHT -> viewport.panBy(-step, 0);
            case UP -> viewport.panBy(0, step);
            case DOWN -> viewport.panBy(0, -step);
            case PLUS, EQUALS, ADD -> viewport.zoomIn();
            case MINUS, SUBTRACT -> viewport.zoomOut();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private Point2D devicePoint(MouseEvent event) {
        return new Point2D(event.getX(), event.getY()).multiply(view.density());
    }
}
