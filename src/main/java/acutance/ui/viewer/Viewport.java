package acutance.ui.viewer;

import acutance.image.Region;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** Zoom and pan. Views of one size that share a viewport move together. Lengths are device pixels. */
public final class Viewport {
    private static final double GREATEST_SCALE = 64;
    private static final double GREATEST_FIT = 16;
    private static final double[] STEPS = {
        1 / 64., 1 / 32., 1 / 16., 1 / 8., 1 / 6., 1 / 4., 1 / 3., 1 / 2., 2 / 3., 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 32, 64
    };

    private final ReadOnlyObjectWrapper<Placement> placement = new ReadOnlyObjectWrapper<>(new Placement(1, 0, 0));
    private final ObjectProperty<@Nullable Region> pointer = new SimpleObjectProperty<>();
    private Region bounds = new Region(0, 0, 1, 1);
    private double viewWidth = 1;
    private double viewHeight = 1;
    private double scale = 1;
    private double centreX;
    private double centreY;
    private boolean fitted = true;

    /** Starts on a picture, or on a part of one, fitted to the view. */
    public void show(Region picture) {
        bounds = picture;
        pointer.set(null);
        fit();
    }

    public Region bounds() {
        return bounds;
    }

    public ReadOnlyObjectProperty<Placement> placementProperty() {
        return placement.getReadOnlyProperty();
    }

    public Placement placement() {
        return placement.get();
    }

    /** The one pixel under the pointer, if there is one. */
    public ReadOnlyObjectProperty<@Nullable Region> pointerProperty() {
        return pointer;
    }

    /** Shows the whole picture, and goes on doing so as the view is resized. */
    public void fit() {
        fitted = true;
        update();
    }

    public boolean isFitted() {
        return fitted;
    }

    /** 1 is one picture pixel to a device pixel. */
    public void zoomTo(double target) {
        zoomAt(target, viewWidth / 2, viewHeight / 2);
    }

    public void zoomIn() {
        for (double step : STEPS) {
            if (step > scale * 1.02) {
                zoomTo(step);
                return;
            }
        }
    }

    public void zoomOut() {
        for (int i = STEPS.length - 1; i >= 0; i--) {
            if (STEPS[i] < scale / 1.02) {
                zoomTo(STEPS[i]);
                return;
            }
        }
    }

    /** The part of the picture that can be seen. */
    public Region visible() {
        Placement at = placement();
        return between(at.pictureX(0), at.pictureY(0), at.pictureX(viewWidth), at.pictureY(viewHeight));
    }

    /** The visible part, cut down about its middle to at most so many pixels. */
    public Region visible(long mostPixels) {
        Region all = visible();
        double shrink = Math.min(1, Math.sqrt(mostPixels / ((double) all.width() * all.height())));
        int width = Math.max(1, (int) (all.width() * shrink));
        int height = Math.max(1, (int) (all.height() * shrink));
        return new Region(all.x() + (all.width() - width) / 2, all.y() + (all.height() - height) / 2, width, height);
    }

    /** How many device pixels a view has. */
    public long viewPixels() {
        return (long) (viewWidth * viewHeight);
    }

    /** Zooms so that the point of the picture at this place in the view stays there. */
    void zoomAt(double target, double viewX, double viewY) {
        double next = Math.max(Math.min(1, fitScale() / 2), Math.min(GREATEST_SCALE, target));
        centreX += (viewX - viewWidth / 2) * (1 / scale - 1 / next);
        centreY += (viewY - viewHeight / 2) * (1 / scale - 1 / next);
        scale = next;
        fitted = false;
        update();
    }

    void panBy(double right, double down) {
        centreX -= right / scale;
        centreY -= down / scale;
        update();
    }

    void resize(double width, double height) {
        viewWidth = Math.max(1, width);
        viewHeight = Math.max(1, height);
        update();
    }

    void pointAt(double viewX, double viewY) {
        int x = (int) Math.floor(placement().pictureX(viewX));
        int y = (int) Math.floor(placement().pictureY(viewY));
        Region pixel = x < 0 || y < 0 ? null : new Region(x, y, 1, 1);
        pointer.set(pixel != null && bounds.contains(pixel) ? pixel : null);
    }

    /** The pixels between two corners in picture coordinates: at least one, and all inside the picture. */
    Region between(double x0, double y0, double x1, double y1) {
        int right = bounds.x() + bounds.width();
        int bottom = bounds.y() + bounds.height();
        int x = (int) clamp(Math.floor(Math.min(x0, x1)), bounds.x(), right - 1);
        int y = (int) clamp(Math.floor(Math.min(y0, y1)), bounds.y(), bottom - 1);
        int endX = (int) clamp(Math.ceil(Math.max(x0, x1)), x + 1, right);
        int endY = (int) clamp(Math.ceil(Math.max(y0, y1)), y + 1, bottom);
        return new Region(x, y, endX - x, endY - y);
    }

    private double fitScale() {
        return Math.min(GREATEST_FIT, Math.min(viewWidth / bounds.width(), viewHeight / bounds.height()));
    }

    private void update() {
        if (fitted) {
            scale = fitScale();
        }
        centreX = keepInView(centreX, bounds.x(), bounds.width(), viewWidth / scale);
        centreY = keepInView(centreY, bounds.y(), bounds.height(), viewHeight / scale);
        // Whole device pixels, so that nothing is resampled at 100%.
        Placement next = new Placement(
                scale, wholePixel(viewWidth / 2 - centreX * scale), wholePixel(viewHeight / 2 - centreY * scale));
        if (!next.equals(placement.get())) {
            placement.set(next);
        }
    }

    private static double wholePixel(double place) {
        return Math.floor(place + 0.5);
    }

    private static double keepInView(double centre, int start, int length, double seen) {
        return seen >= length ? start + length / 2.0 : clamp(centre, start + seen / 2, start + length - seen / 2);
    }

    private static double clamp(double value, double least, double greatest) {
        return Math.max(least, Math.min(greatest, value));
    }
}
