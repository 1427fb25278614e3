package acutance.ui.viewer;

import acutance.image.Region;
import java.util.Objects;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * A picture of any size, zoomed and panned by mouse, touchpad and keyboard. Children added to it lie over the picture.
 *
 * <pre>{@code
 * viewport.show(picture.bounds());
 * PictureView view = new PictureView(viewport);
 * view.setSource(FrameSource.of(picture));
 * }</pre>
 */
public final class PictureView extends StackPane {
    private final Viewport viewport;
    private final Layer backdrop = new Layer();
    private final Layer front = new Layer();
    private final Rectangle frontClip = new Rectangle();
    private final Rectangle clip = new Rectangle();
    private final DoubleProperty split = new SimpleDoubleProperty();
    private final ObservableValue<Number> density = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1.0);
    private final InvalidationListener moved = observable -> moved();
    private int deviceWidth;
    private int deviceHeight;

    public PictureView(Viewport viewport) {
        this.viewport = viewport;
        getStyleClass().add("picture-view");
        getChildren().addAll(backdrop, front);
        front.setClip(frontClip);
        setClip(clip);
        setMinSize(0, 0);
        setPrefSize(320, 240);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("Picture");
        setAccessibleHelp("Arrow keys pan; plus and minus zoom");
        viewport.placementProperty().addListener(new WeakInvalidationListener(moved));
        split.addListener(observable -> requestLayout());
        density.addListener((observable, old, now) -> requestLayout());
        // Another view of the same viewport may have been resized while this one was away.
        sceneProperty().addListener((observable, old, now) -> {
            deviceWidth = 0;
            requestLayout();
        });
        new Gestures(this, viewport).install();
    }

    public Viewport viewport() {
        return viewport;
    }

    /** What to show. The last frame stays until the first of the new source is ready; null clears it at once. */
    public void setSource(@Nullable FrameSource source) {
        if (!Objects.equals(front.source(), source)) {
            front.setSource(source);
        }
    }

    /** What shows around a source that covers only a part, and to the left of the split. */
    public void setBackdrop(@Nullable FrameSource source) {
        if (!Objects.equals(backdrop.source(), source)) {
            backdrop.setSource(source);
        }
    }

    /** The share of the width, from the left, in which the source is hidden. */
    public DoubleProperty splitProperty() {
        return split;
    }

    /** Says that the source's pixels have changed. Call it as often as you like: frames are merged and rationed. */
    public void refresh() {
        front.refresh();
    }

    /** Where a part of the picture lies in this node. */
    public Rectangle2D locate(Region region) {
        Placement at = viewport.placement();
        return new Rectangle2D(
                at.viewX(region.x()) / density(),
                at.viewY(region.y()) / density(),
                region.width() * at.scale() / density(),
                region.height() * at.scale() / density());
    }

    /** The place in the picture, in its pixels, under a point of this node. */
    public Point2D inPicture(double x, double y) {
        Placement at = viewport.placement();
        return new Point2D(at.pictureX(x * density()), at.pictureY(y * density()));
    }

    /** The pixels between two points of this node. */
    public Region between(Point2D from, Point2D to) {
        Placement at = viewport.placement();
        return viewport.between(
                at.pictureX(from.getX() * density()),
                at.pictureY(from.getY() * density()),
                at.pictureX(to.getX() * density()),
                at.pictureY(to.getY() * density()));
    }

    /** Device pixels to a JavaFX unit. */
    double density() {
        return density.getValue().doubleValue();
    }

    private void moved() {
        backdrop.place(viewport.placement(), deviceWidth, deviceHeight, density());
        front.place(viewport.placement(), deviceWidth, deviceHeight, density());
    }

    @Override
    protected void layoutChildren() {
        int width = (int) Math.round(getWidth() * density());
        int height = (int) Math.round(getHeight() * density());
        if (width != deviceWidth || height != deviceHeight) {
            deviceWidth = width;
            deviceHeight = height;
            viewport.resize(width, height);
        }
        moved();
        clip.setWidth(getWidth());
        clip.setHeight(getHeight());
        frontClip.setX(snapPositionX(split.get() * getWidth()));
        frontClip.setWidth(getWidth());
        frontClip.setHeight(getHeight());
        super.layoutChildren();
    }
}
