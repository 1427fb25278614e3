package acutance.blind;

import acutance.image.Picture;
import acutance.numeric.LatentLoops;
import acutance.numeric.Planes;

/**
 * A weight for each pixel's gradient, which changes slowly beside the kernel. Without it the few strongest edges would
 * decide everything, and at night those are the rims of burnt-out lamps, which are sharp whatever the blur.
 */
final class GradientWeights {
    /** Weights are worked out for squares of this many pixels a side. */
    private static final int CELL = 8;

    /** Cells with more contrast than this share of all cells are turned down to about its level. */
    private static final double USUAL_CELL = 0.7;

    /** In a picture that is mostly sky, that level would be the noise's. So it is at least a share of a busy cell's. */
    private static final double BUSY_CELL = 0.95;

    private static final double BUSY_SHARE = 0.4;

    private GradientWeights() {}

    /**
     * @param plane a multiple of {@link #CELL} each way
     * @param clipped for the plane's top left part
     * @param lampWeight 1 to turn down clipped areas, and 0 to trust them
     */
    static float[] of(Picture plane, Picture clipped, int kernelSize, double lampWeight) {
        int width = plane.width();
        int columns = width / CELL;
        int rows = plane.height() / CELL;
        float[] values = plane.plane(0);
        float[] contrast = new float[columns * rows];
        float[] burnt = new float[contrast.length];
        double burntShare = 0;
        for (int y = 0; y + 1 < plane.height(); y++) {
            for (int x = 0, at = y * width; x + 1 < width; x++, at++) {
                float right = values[at + 1] - values[at];
                float below = values[at + width] - values[at];
                contrast[y / CELL * columns + x / CELL] += right * right + below * below;
            }
            for (int x = 0; y < clipped.height() && x < clipped.width(); x++) {
                burnt[y / CELL * columns + x / CELL] += clipped.plane(0)[y * clipped.width() + x] / (CELL * CELL);
            }
        }
        for (float share : burnt) {
            burntShare += share * CELL * CELL / clipped.plane(0).length;
        }
        double sigma = Math.max(1, 0.3 * kernelSize / CELL);
        contrast = Planes.smoothed(new Picture(columns, rows, contrast), sigma).plane(0);
        burnt = Planes.smoothed(new Picture(columns, rows, burnt), sigma).plane(0);
        double usual =
                Math.max(Planes.quantile(contrast, USUAL_CELL), BUSY_SHARE * Planes.quantile(contrast, BUSY_CELL))
                        + 1e-9;
        float[] weights = new float[contrast.length];
        for (int i = 0; i < weights.length; i++) {
            // Where much of the picture is white, it is paper or sky, and no reason for distrust.
            weights[i] = (float)
                    (1 / Math.sqrt(1 + contrast[i] / usual) / (1 + lampWeight * burnt[i] / (burntShare + 0.02)));
        }
        return enlarged(weights, columns, rows);
    }

    /** Bilinear, and periodic as the plane is. */
    private static float[] enlarged(float[] cells, int columns, int rows) {
        int width = columns * CELL;
        float[] wide = new float[rows * width];
        for (int row = 0; row < rows; row++) {
            for (int x = 0; x < width; x++) {
                int next = (x + CELL / 2) / CELL;
                float before = cells[row * columns + (next == 0 ? columns : next) - 1];
                wide[row * width + x] =
                        before + share(x) * (cells[row * columns + (next == columns ? 0 : next)] - before);
            }
        }
        float[] plane = new float[rows * CELL * width];
        for (int y = 0; y < rows * CELL; y++) {
            int next = (y + CELL / 2) / CELL;
            LatentLoops.BEST.addScaled(plane, y * width, wide, (next + rows - 1) % rows * width, 1 - share(y), width);
            LatentLoops.BEST.addScaled(plane, y * width, wide, next % rows * width, share(y), width);
        }
        return plane;
    }

    /** How far a pixel lies from the middle of one cell towards that of the next. */
    private static float share(int pixel) {
        return ((pixel + CELL / 2) % CELL + 0.5f) / CELL;
    }
}
