package acutance.blur;

import acutance.image.Region;

/**
 * The matrix C, which takes the unknown pixels to the blurred frame, applied or given a column at a time, and never stored. It is
 * not symmetric: the frame cuts the columns near it short, and a replicated border pixel collects the weights of every
 * position that it stands for.
 */
public final class BlurOperator implements Columns {
    private final Kernel kernel;
    private final Axis across;
    private final Axis down;
    private final double[] interior;
    private final double interiorNorm;

    public BlurOperator(Kernel kernel, int width, int height, Boundary boundary) {
        this.kernel = kernel;
        across = new Axis(width, kernel.width(), boundary);
        down = new Axis(height, kernel.height(), boundary);
        interior = new double[kernel.width() * kernel.height()];
        for (int i = 0; i < interior.length; i++) {
            interior[i] = kernel.tap(i % kernel.width(), i / kernel.width());
        }
        interiorNorm = kernel.squaredNorm();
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

    /**
     * Cx: the blurred frame. It takes a pass over the frame for each tap that is not zero.
     *
     * @param unknowns row by row, with the strip outside the frame where the boundary is open
     */
    public float[] apply(float[] unknowns) {
        if (unknowns.length != (long) across.unknowns() * down.unknowns()) {
            throw new IllegalArgumentException(
                    "x must hold " + across.unknowns() + " x " + down.unknowns() + " values");
        }
        int width = across.size();
        float[] frame = new float[width * down.size()];
        float[] scene = new float[width + kernel.width() - 1];
        for (int y = down.sceneFirst(); y <= down.sceneLast(); y++) {
            for (int i = 0; i < scene.length; i++) {
                scene[i] = unknowns[down.indexOf(y) * across.unknowns() + across.indexOf(across.sceneFirst() + i)];
            }
            for (int j = down.firstTap(y); j <= down.lastTap(y); j++) {
                int row = (y + j - down.centre()) * width;
                for (int i = 0; i < kernel.width(); i++) {
                    float tap = (float) kernel.tap(i, j);
                    for (int x = 0; tap != 0 && x < width; x++) {
                        frame[row + x] += tap * scene[x + kernel.width() - 1 - i];
                    }
                }
            }
        }
        return frame;
    }

    private static double squaredNorm(double[] weights) {
        double sum = 0;
        for (double weight : weights) {
            sum += weight * weight;
        }
        return sum;
    }

    @Override
    public Column column(int x, int y) {
        int left = Math.max(0, across.firstCopy(x) - across.centre());
        int top = Math.max(0, down.firstCopy(y) - down.centre());
        int width = across.lastCopy(x) + across.lastTap(across.lastCopy(x)) - across.centre() - left + 1;
        int height = down.lastCopy(y) + down.lastTap(down.lastCopy(y)) - down.centre() - top + 1;
        if (across.isInterior(x) && down.isInterior(y)) {
            return new Column(new Region(left, top, width, height), interior, interiorNorm);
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
        private final double squaredNorm;

        Column(Region region, double[] weights) {
            this(region, weights, BlurOperator.squaredNorm(weights));
        }

        private Column(Region region, double[] weights, double squaredNorm) {
            this.squaredNorm = squaredNorm;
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

        public double squaredNorm() {
            return squaredNorm;
        }

        /** The inner product: an entry of CᵀC. */
        public double dot(Column other) {
            Region a = region;
            Region b = other.region;
            double sum = 0;
            for (int y = Math.max(a.y(), b.y()); y < Math.min(a.y() + a.height(), b.y() + b.height()); y++) {
                for (int x = Math.max(a.x(), b.x()); x < Math.min(a.x() + a.width(), b.x() + b.width()); x++) {
                    sum += weights[(y - a.y()) * a.width() + x - a.x()]
                            * other.weights[(y - b.y()) * b.width() + x - b.x()];
                }
            }
            return sum;
        }
    }
}
