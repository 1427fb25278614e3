package acutance.image;

/** How close a picture is to its original. A colour original is compared with a grey picture by its luma. */
public final class Quality {
    private static final int SSIM_WINDOW = 7;

    private Quality() {}

    /** ‖x − x*‖ / ‖x*‖, or ‖x‖ where the original is black. */
    public static double relativeError(Picture picture, Picture truth) {
        Picture original = matched(picture, truth);
        return Math.sqrt(squaredError(picture, original, 0)) / norm(original);
    }

    /** ‖x*‖, or 1 for a black picture. */
    public static double norm(Picture truth) {
        double energy = 0;
        for (int channel = 0; channel < truth.channels(); channel++) {
            for (float value : truth.plane(channel)) {
                energy += value * value;
            }
        }
        return energy > 0 ? Math.sqrt(energy) : 1;
    }

    /** Peak signal-to-noise ratio in decibels, at most 120 so that equal pictures give a number. */
    public static double psnr(Picture picture, Picture truth) {
        double count = (double) picture.width() * picture.height() * picture.channels();
        return -10 * Math.log10(Math.max(squaredError(picture, matched(picture, truth), 0) / count, 1e-12));
    }

    /** Mean structural similarity over uniform 7 × 7 windows and all channels, as scikit-image has it by default. */
    public static double ssim(Picture picture, Picture truth) {
        Picture original = matched(picture, truth);
        double sum = 0;
        for (int channel = 0; channel < picture.channels(); channel++) {
            sum += ssim(picture.plane(channel), original.plane(channel), picture.width(), picture.height());
        }
        return sum / picture.channels();
    }

    /** The original with the picture's channels; refuses one of another size. */
    public static Picture matched(Picture picture, Picture truth) {
        if (picture.width() != truth.width() || picture.height() != truth.height()) {
            throw new IllegalArgumentException("the original is " + truth.width() + " x " + truth.height()
                    + " but the picture is " + picture.width() + " x " + picture.height() + "; they must match");
        }
        if (picture.channels() == truth.channels()) {
            return truth;
        }
        float[] plane = truth.plane(0);
        return picture.channels() == 1
                ? Colour.gray(truth)
                : new Picture(truth.width(), truth.height(), plane, plane, plane);
    }

    /** ‖x − x*‖² for a strip of the picture, as wide as the original, that begins at the given row of it. */
    public static double squaredError(Picture picture, Picture original, int firstRow) {
        int start = firstRow * original.width();
        double sum = 0;
        for (int channel = 0; channel < picture.channels(); channel++) {
            float[] a = picture.plane(channel);
            float[] b = original.plane(channel);
            for (int i = 0; i < a.length; i++) {
                float error = a[i] - b[start + i];
                sum += error * error;
            }
        }
        return sum;
    }

    private static double ssim(float[] a, float[] b, int width, int height) {
        int across = Math.min(SSIM_WINDOW, width);
        int down = Math.min(SSIM_WINDOW, height);
        // Sums of a, b, a² + b² and ab down each column of the window, slid one row at a time.
        double[] columns = new double[4 * width];
        double total = 0;
        for (int y = 0; y < height; y++) {
            addRow(columns, a, b, y * width, 1);
            if (y >= down) {
                addRow(columns, a, b, (y - down) * width, -1);
            }
            double[] window = new double[4];
            for (int x = 0; x < width && y >= down - 1; x++) {
                for (int k = 0; k < 4; k++) {
                    window[k] += columns[4 * x + k] - (x >= across ? columns[4 * (x - across) + k] : 0);
                }
                total += x >= across - 1 ? similarity(window, across * down) : 0;
            }
        }
        return total / ((double) (width - across + 1) * (height - down + 1));
    }

    private static void addRow(double[] columns, float[] a, float[] b, int start, int sign) {
        for (int x = 0; x < columns.length / 4; x++) {
            double u = a[start + x];
            double v = b[start + x];
            columns[4 * x] += sign * u;
            columns[4 * x + 1] += sign * v;
            columns[4 * x + 2] += sign * (u * u + v * v);
            columns[4 * x + 3] += sign * u * v;
        }
    }

    private static double similarity(double[] sums, int count) {
        double meanA = sums[0] / count;
        double meanB = sums[1] / count;
        double squaredMeans = meanA * meanA + meanB * meanB;
        double variances = (sums[2] - count * squaredMeans) / Math.max(1, count - 1);
        double covariance = (sums[3] - count * meanA * meanB) / Math.max(1, count - 1);
        double c1 = 0.01 * 0.01;
        double c2 = 0.03 * 0.03;
        return (2 * meanA * meanB + c1) * (2 * covariance + c2) / ((squaredMeans + c1) * (variances + c2));
    }
}
