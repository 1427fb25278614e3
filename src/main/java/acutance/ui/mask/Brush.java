package acutance.ui.mask;

import acutance.image.Mask;
import acutance.image.Region;
import javafx.geometry.Point2D;

/**
 * A round brush.
 *
 * @param size its diameter, in the picture's pixels
 * @param softness the share of its radius over which it fades, from 0 to 1
 * @param opacity the most that it paints, or erases, from 0 to 1
 */
record Brush(double size, double softness, double opacity) {
    /** The mask after a straight stroke. Going over a place again adds nothing, so a soft edge stays soft. */
    Mask stroke(Mask mask, Point2D from, Point2D to, boolean erasing) {
        double radius = size / 2;
        Region bounds = mask.bounds();
        int left = (int) Math.max(0, Math.min(from.getX(), to.getX()) - radius - 1);
        int top = (int) Math.max(0, Math.min(from.getY(), to.getY()) - radius - 1);
        int right = (int) Math.min(bounds.width(), Math.max(from.getX(), to.getX()) + radius + 2);
        int bottom = (int) Math.min(bounds.height(), Math.max(from.getY(), to.getY()) + radius + 2);
        if (right <= left || bottom <= top) {
            return mask;
        }
        double alongX = to.getX() - from.getX();
        double alongY = to.getY() - from.getY();
        double squaredLength = alongX * alongX + alongY * alongY + 1e-9;
        return mask.painted(new Region(left, top, right - left, bottom - top), (x, y, old) -> {
            double u = x + 0.5 - from.getX();
            double v = y + 0.5 - from.getY();
            double share = Math.max(0, Math.min(1, (u * alongX + v * alongY) / squaredLength));
            u -= share * alongX;
            v -= share * alongY;
            double cover = opacity * Math.min(1, (radius - Math.sqrt(u * u + v * v)) / Math.max(1, softness * radius));
            return erasing ? Math.min(old, 1 - cover) : Math.max(old, cover);
        });
    }
}
