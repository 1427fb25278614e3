package acutance.overlay;

import acutance.image.Picture;

/**
 * A frame of interlaced video has its odd rows from a later moment than its even ones. Where anything moved, a row is then less like the
 * next than like the one after that. No scene is so, and no blur.
 */
public final class Interlacing {
    /** Of the squared differences one row apart over those two apart. Noise gives 1, and any scene less. */
    private static final double LEAST_COMBING = 1.25;

    private static final int ROWS_READ = 200;
    private static final int LEAST_SIDE = 32;

    private Interlacing() {}

    /** A pattern that alternates along the rows too is a dither or a mosaic. */
    public static boolean isIn(Picture picture) {
        return Math.min(picture.width(), picture.height()) >= LEAST_SIDE
                && combing(picture, picture.width()) > LEAST_COMBING
                && combing(picture, 1) < 1
                && !isStriped(picture);
    }

    /** What moves makes one field brighter in one place and the other in another. Under stripes it is mostly the same one. */
    private static boolean isStriped(Picture picture) {
        float[] plane = picture.plane(picture.channels() / 2);
        int width = picture.width();
        double signed = 0;
        double whole = 0;
        for (int y = 1; y + 1 < picture.height(); y += 2 * (picture.height() / ROWS_READ + 1)) {
            for (int at = y * width; at < (y + 1) * width; at++) {
                double excess = plane[at] - (plane[at - width] + plane[at + width]) / 2;
                signed += excess;
                whole += Math.abs(excess);
            }
        }
        return Math.abs(signed) > whole / 2;
    }

    private static double combing(Picture picture, int step) {
        float[] plane = picture.plane(picture.channels() / 2);
        int width = picture.width();
        double near = 0;
        double far = 1e-9;
        for (int y = 0; y + 2 < picture.height(); y += picture.height() / ROWS_READ | 1) {
            for (int at = y * width; at < (y + 1) * width - 2; at++) {
                near += (plane[at + step] - plane[at]) * (plane[at + step] - plane[at]);
                far += (plane[at + 2 * step] - plane[at]) * (plane[at + 2 * step] - plane[at]);
            }
        }
        return near / far;
    }

    /** With each odd row drawn from the even ones, by a cubic. */
    public static Picture firstField(Picture frame) {
        int width = frame.width();
        int last = (frame.height() - 1) & ~1;
        float[] weights = {-1 / 16f, 9 / 16f, 9 / 16f, -1 / 16f};
        return frame.mapPlanes(plane -> {
            float[] field = plane.clone();
            for (int y = 1; y < frame.height(); y += 2) {
                for (int x = 0; x < width; x++) {
                    float sum = 0;
                    for (int i = 0; i < weights.length; i++) {
                        sum += weights[i] * plane[Math.max(0, Math.min(last, y - 3 + 2 * i)) * width + x];
                    }
                    field[y * width + x] = Math.max(0, Math.min(1, sum));
                }
            }
            return field;
        });
    }
}
