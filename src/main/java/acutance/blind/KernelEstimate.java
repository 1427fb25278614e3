package acutance.blind;

import acutance.blur.Kernel;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A kernel while it is being found: a box of taps that may lie anywhere around the origin. It is never changed. */
final class KernelEstimate {
    static final KernelEstimate POINT = new KernelEstimate(0, 0, 1, 1, new float[] {1});

    final int left;
    final int top;
    final int width;
    final int height;

    /** Row by row. */
    final float[] taps;

    KernelEstimate(int left, int top, int width, int height, float[] taps) {
        this.left = left;
        this.top = top;
        this.width = width;
        this.height = height;
        this.taps = taps;
    }

    static KernelEstimate of(Kernel kernel) {
        float[] taps = new float[kernel.width() * kernel.height()];
        for (int i = 0; i < taps.length; i++) {
            taps[i] = (float) kernel.tap(i % kernel.width(), i / kernel.width());
        }
        return new KernelEstimate(-kernel.width() / 2, -kernel.height() / 2, kernel.width(), kernel.height(), taps)
                .trimmed();
    }

    /** The longer side of the box. */
    int size() {
        return Math.max(width, height);
    }

    int x(int tap) {
        return left + tap % width;
    }

    int y(int tap) {
        return top + tap / width;
    }

    float at(int x, int y) {
        return x < left || y < top || x >= left + width || y >= top + height ? 0 : taps[(y - top) * width + x - left];
    }

    KernelEstimate withTaps(float[] others) {
        return new KernelEstimate(left, top, width, height, others);
    }

    /** The same box, with every tap at 1. */
    KernelEstimate filled() {
        float[] ones = new float[taps.length];
        Arrays.fill(ones, 1);
        return withTaps(ones);
    }

    /** The same taps in another box. */
    KernelEstimate boxed(int newLeft, int newTop, int newWidth, int newHeight) {
        KernelEstimate box = new KernelEstimate(newLeft, newTop, newWidth, newHeight, new float[newWidth * newHeight]);
        for (int i = 0; i < box.taps.length; i++) {
            box.taps[i] = at(box.x(i), box.y(i));
        }
        return box;
    }

    /** With room on every side to grow into, in a box of at most {@code limit} across. */
    KernelEstimate withMargin(int margin, int limit) {
        int newWidth = Math.min(limit, width + 2 * margin);
        int newHeight = Math.min(limit, height + 2 * margin);
        return boxed(
                left - Math.floorDiv(newWidth - width, 2),
                top - Math.floorDiv(newHeight - height, 2),
                newWidth,
                newHeight);
    }

    /** In the least box that holds its taps, and summing to 1. With no taps left, it is a point. */
    KernelEstimate trimmed() {
        int firstX = Integer.MAX_VALUE;
        int firstY = Integer.MAX_VALUE;
        int lastX = Integer.MIN_VALUE;
        int lastY = Integer.MIN_VALUE;
        float sum = 0;
        for (int i = 0; i < taps.length; i++) {
            if (taps[i] > 0) {
                firstX = Math.min(firstX, x(i));
                lastX = Math.max(lastX, x(i));
                firstY = Math.min(firstY, y(i));
                lastY = y(i);
                sum += taps[i];
            }
        }
        if (!(sum > 0 && Float.isFinite(sum))) {
            return POINT;
        }
        KernelEstimate box = boxed(firstX, firstY, lastX - firstX + 1, lastY - firstY + 1);
        for (int i = 0; i < box.taps.length; i++) {
            box.taps[i] /= sum;
        }
        return box;
    }

    /** The centre of mass, as {x, y}. */
    double[] centre() {
        double[] centre = new double[2];
        for (int i = 0; i < taps.length; i++) {
            centre[0] += taps[i] * x(i);
            centre[1] += taps[i] * y(i);
        }
        return centre;
    }

    /** The root-mean-square distance of its mass from the centre: σ√2 for a Gaussian, and length / √12 for a streak. */
    double rmsRadius() {
        double[] centre = centre();
        double sum = 0;
        for (int i = 0; i < taps.length; i++) {
            sum += taps[i] * (Math.pow(x(i) - centre[0], 2) + Math.pow(y(i) - centre[1], 2));
        }
        return Math.sqrt(sum);
    }

    /** The direction in which its mass spreads most, in radians clockwise from horizontal. */
    double axis() {
        double[] centre = centre();
        double cosines = 0;
        double sines = 0;
        for (int i = 0; i < taps.length; i++) {
            double across = x(i) - centre[0];
            double down = y(i) - centre[1];
            cosines += taps[i] * (across * across - down * down);
            sines += taps[i] * 2 * across * down;
        }
        return Math.atan2(sines, cosines) / 2;
    }

    /** Moved by whole pixels, to have its centre of mass at about the origin. */
    KernelEstimate centred() {
        double[] centre = centre();
        return new KernelEstimate(
                left - (int) Math.round(centre[0]), top - (int) Math.round(centre[1]), width, height, taps);
    }

    /** The same blur in a picture that is {@code factor} times the size, with its centre of mass at the origin. */
    KernelEstimate scaled(double factor) {
        return factor == 1 ? this : resampled(factor, centre()).trimmed();
    }

    /** The same about any centre, in a box that depends only on this one's, and not brought to a sum of 1. */
    KernelEstimate resampled(double factor, double[] centre) {
        int newLeft = (int) Math.floor((left - 1 - centre[0]) * factor) - 1;
        int newTop = (int) Math.floor((top - 1 - centre[1]) * factor) - 1;
        int newWidth = (int) ((width + 1) * factor) + 4;
        int newHeight = (int) ((height + 1) * factor) + 4;
        float[] scaled = new float[newWidth * newHeight];
        // Each tap is spread by a tent as wide as a pixel of the coarser grid.
        double reach = Math.max(1, factor);
        for (int i = 0; i < taps.length; i++) {
            double x = (x(i) - centre[0]) * factor - newLeft;
            double y = (y(i) - centre[1]) * factor - newTop;
            for (int v = (int) Math.ceil(y - reach); taps[i] > 0 && v < y + reach; v++) {
                for (int u = (int) Math.ceil(x - reach); u < x + reach; u++) {
                    scaled[v * newWidth + u] += (float) (taps[i] * tent(u, x, factor) * tent(v, y, factor));
                }
            }
        }
        return new KernelEstimate(newLeft, newTop, newWidth, newHeight, scaled);
    }

    private static double tent(int at, double middle, double factor) {
        return Math.max(0, 1 - Math.abs(at - middle) / Math.max(1, factor));
    }

    /** Followed by another blur. */
    KernelEstimate convolved(KernelEstimate other) {
        int newWidth = width + other.width - 1;
        float[] sums = new float[newWidth * (height + other.height - 1)];
        for (int i = 0; i < taps.length; i++) {
            for (int j = 0; j < other.taps.length; j++) {
                sums[(i / width + j / other.width) * newWidth + i % width + j % other.width] += taps[i] * other.taps[j];
            }
        }
        return new KernelEstimate(left + other.left, top + other.top, newWidth, height + other.height - 1, sums);
    }

    KernelEstimate turned() {
        float[] reversed = new float[taps.length];
        for (int i = 0; i < taps.length; i++) {
            reversed[i] = taps[taps.length - 1 - i];
        }
        return new KernelEstimate(1 - left - width, 1 - top - height, width, height, reversed);
    }

    /** Centred on its mass, so that the restored picture does not move, as far as that keeps it within {@code most} across. */
    Kernel kernel(int most) {
        double[] centre = centre();
        int reach = (most - 1) / 2;
        int x = (int) Math.max(left + width - 1 - reach, Math.min(left + reach, Math.round(centre[0])));
        int y = (int) Math.max(top + height - 1 - reach, Math.min(top + reach, Math.round(centre[1])));
        int reachX = Math.max(x - left, left + width - 1 - x);
        int reachY = Math.max(y - top, top + height - 1 - y);
        KernelEstimate box = boxed(x - reachX, y - reachY, 2 * reachX + 1, 2 * reachY + 1);
        return new Kernel(
                box.width,
                box.height,
                IntStream.range(0, box.taps.length)
                        .mapToDouble(i -> box.taps[i])
                        .toArray());
    }
}
