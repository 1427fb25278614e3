package acutance.ui.viewer;

/**
 * Where a picture lies in a view. View coordinates are device pixels, so that 100% is exact on any screen.
 *
 * @param scale device pixels to a picture pixel
 * @param left the view coordinate of the picture's left edge
 * @param top the view coordinate of its top edge
 */
public record Placement(double scale, double left, double top) {
    double viewX(double pictureX) {
        return left + pictureX * scale;
    }

    double viewY(double pictureY) {
        return top + pictureY * scale;
    }

    double pictureX(double viewX) {
        return (viewX - left) / scale;
    }

    double pictureY(double viewY) {
        return (viewY - top) / scale;
    }
}
