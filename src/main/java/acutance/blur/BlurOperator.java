package acutance.blur;

import acutance.image.Region;

/**
 * The matrix C, which takes the unknown pixels to the blurred frame, given a column at a time and never stored. It is
 * not symmetric: the frame cuts the columns near it short, and a replicated border pixel collects the weights of every
 * position that it stands for.
 */
public final class BlurOperator {
    private final Kernel kernel;
    private final Axis across;
    private final Axis down;
    private final double[] interior;

    public BlurOperator(Kernel kernel, int width, int height, Boundary boundary) {
        this.kernel = kernel;
        across = new Axis(width, kernel.width(), boundary);
        down = new Axis(height, kernel.height(), boundary);
        interior = new double[kernel.width() * kernel.height()];
        for (int i = 0; i < interior.length; i++) {
            interior[i] = kernel.tap(i % kernel.width(), i / kernel.width());
        }
    }

    public Kernel kernel() {
        return kernel;
    }

    public Axis across() {
        return across;
    }

    public Axis down() {
        return down;
    }

    /** The column of the unknown at (x, y). */
    public Column column(int x, int y) {
        int left = Math.max(0, across.firstCopy(x) - across.centre());
        int top = Math.max(0, down.firstCopy(y) - down.centre());
        int width = across.lastCopy(x) + across.lastTap(across.lastCopy(x)) - across.centre() - left + 1;
        int height = down.lastCopy(y) + down.lastTap(down.lastCopy(y)) - down.centre() - top + 1;
        if (across.isInterior(x) && down.isInterior(y)) {
            return new Column(new Region(left, top, width, height), interior);
        }
        double[] weights = new double[width * height];
        for (int sceneY = down.firstCopy(y); sceneY <= down.lastCopy(y); sceneY++) {
            for (int j = down.firstTap(sceneY); j <= down.lastTap(sceneY); j++) {
                int row = (sceneY + j - down.centre() - top) * width;
                for (int sceneX = across.firstCopy(x); sceneX <= across.lastCopy(x); sceneX++) {
                    for (int i = across.firstTap(sceneX); i <= across.lastTap(sceneX); i++) {
                        weights[row + sceneX + i - across.centre() - left] += kernel.tap(i, j);
                    }
                }
            }
        }
        return new Column(new Region(left, top, width, height), weights);
    }

    /** The part of the frame that one unknown lights, and how much. */
    public static final class Column {
        private final Region region;
        private final double[] weights;

        private Column(Region region, double[] weights) {
            this.region = region;
            this.weights = weights;
        }

        public Region region() {
            return region;
        }

        /** The weight of the region's pixels, counted row by row. */
        public double weight(int index) {
            return weights[index];
        }
    }
}
