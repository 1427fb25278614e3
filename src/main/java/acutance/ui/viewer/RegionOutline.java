package acutance.ui.viewer;

import acutance.image.Region;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** A captioned frame round a part of the picture, which follows zoom and pan. */
public final class RegionOutline extends Pane {
    private final PictureView view;
    private final Rectangle shadow = new Rectangle();
    private final Rectangle dashes = new Rectangle();
    private final Label caption;
    private @Nullable Region region;

    /** Adds itself to the view, and shows nothing until it has a region. */
    public RegionOutline(PictureView view, String text) {
        this.view = view;
        caption = new Label(text);
        caption.setVisible(!text.isEmpty());
        caption.getStyleClass().add("picture-tag");
        shadow.getStyleClass().add("outline-shadow");
        dashes.getStyleClass().add("outline-dashes");
        shadow.setManaged(false);
        dashes.setManaged(false);
        getChildren().addAll(shadow, dashes, caption);
        setMouseTransparent(true);
        setMinSize(0, 0);
        setVisible(false);
        view.viewport().placementProperty().addListener((observable, old, now) -> requestLayout());
        view.getChildren().add(this);
    }

    public void setRegion(@Nullable Region next) {
        region = next;
        setVisible(next != null);
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        if (region == null) {
            return;
        }
        Rectangle2D box = view.locate(region);
        // Cut to just outside the view: a dashed line a million pixels long is slow to draw.
        double left = Math.max(-4, Math.rint(box.getMinX())) + 0.5;
        double top = Math.max(-4, Math.rint(box.getMinY())) + 0.5;
        double right = Math.min(getWidth() + 4, Math.rint(box.getMaxX())) - 0.5;
        double bottom = Math.min(getHeight() + 4, Math.rint(box.getMaxY())) - 0.5;
        for (Rectangle line : new Rectangle[] {shadow, dashes}) {
            line.setX(left);
            line.setY(top);
            line.setWidth(right - left);
            line.setHeight(bottom - top);
        }
        caption.autosize();
        caption.setOpacity(right - left > caption.getWidth() + 8 && bottom - top > 2 * caption.getHeight() ? 1 : 0);
        caption.relocate(
                snapPositionX(Math.max(0, left) + 4),
                snapPositionY(Math.min(getHeight(), bottom) - caption.getHeight() - 4));
    }
}
