package acutance.engine;

import acutance.image.Picture;
import acutance.image.Region;
import acutance.parallel.Workers;

/**
 * A picture that stands for a part of a larger one. Each of its pixels covers a square of the larger one's.
 *
 * @param frame the part, whose corner lies on a multiple of the factor
 * @param factor the square's side
 * @param rim how many of its pixels lie outside the frame
 */
record Reduced(Picture picture, Region frame, int factor, Padding rim) {
    private static final int ROWS_AT_ONCE = 32;

    static Reduced blank(Region frame, int factor, int channels) {
        int width = cells(frame.width(), factor);
        int height = cells(frame.height(), factor);
        return new Reduced(
                new Picture(width, height, new float[channels][width * height]), frame, factor, Padding.NONE);
    }

    /** The squares that so many pixels reach into. */
    static int cells(int pixels, int factor) {
        return (pixels + factor - 1) / factor;
    }

    /** Reads the picture on a lattice of the larger one, by bilinear interpolation. For one thread. */
    private final class Reader {
        private final double top;
        private final int stride;
        private final int first;
        private final int[] lefts;
        private final float[] shares;
        private final float[] upper;
        private final float[] lower;

        /** The lattice begins at (left, top), where the middle of the larger picture's first pixel is (½, ½). */
        Reader(double left, double top, int stride, int count) {
            this.top = top;
            this.stride = stride;
            lefts = new int[count];
            shares = new float[count];
            first = (int) position(left - frame.x(), rim.across(), picture.width());
            for (int i = 0; i < count; i++) {
                double x = position(left - frame.x() + i * stride, rim.across(), picture.width());
                lefts[i] = (int) x - first;
                shares[i] = (float) (x - (int) x);
            }
            upper = new float[lefts[count - 1] + 2];
            lower = new float[upper.length];
        }

        private double position(double inFrame, int outside, int size) {
            return Math.max(0, Math.min(size - 1, inFrame / factor + outside - 0.5));
        }

        /** Adds a row of one channel to an array. */
        void add(int channel, int row, float[] into, int at) {
            double y = position(top - frame.y() + row * stride, rim.down(), picture.height());
            int count = Math.min(upper.length, picture.width() - first);
            float[] plane = picture.plane(channel);
            System.arraycopy(plane, ((int) y) * picture.width() + first, upper, 0, count);
            System.arraycopy(
                    plane, Math.min((int) y + 1, picture.height() - 1) * picture.width() + first, lower, 0, count);
            mix(upper, lower, (float) (y - (int) y));
            spread(upper, lefts, shares, into, at);
        }
    }

    private static void mix(float[] upper, float[] lower, float share) {
        for (int i = 0; i < upper.length; i++) {
            upper[i] += share * (lower[i] - upper[i]);
        }
    }

    private static void spread(float[] line, int[] lefts, float[] shares, float[] into, int at) {
        for (int i = 0; i < lefts.length; i++) {
            float left = line[lefts[i]];
            into[at + i] += left + shares[i] * (line[lefts[i] + 1] - left);
        }
    }

    /** Adds it to every stride-th pixel of a part, as far as 0 and 1. */
    Picture addedTo(Picture sample, Region part, int stride) {
        Reader reader = new Reader(part.x() + 0.5, part.y() + 0.5, stride, sample.width());
        for (int c = 0; c < sample.channels(); c++) {
            float[] plane = sample.plane(c);
            for (int row = 0; row < sample.height(); row++) {
                reader.add(c, row, plane, row * sample.width());
            }
            for (int i = 0; i < plane.length; i++) {
                plane[i] = Math.max(0, Math.min(1, plane[i]));
            }
        }
        return sample;
    }

    /**
     * Ready to be enlarged twofold. Taking the mean of a square and then interpolating blur by a variance of 1, of which the shrunk
     * kernel's own extra width takes back ½. Left in, the rest would be mended by the first sweep, which leaves speckle for it.
     */
    Reduced sharpened(Workers workers) {
        Picture sharp = blank(picture.bounds(), 1, picture.channels()).picture;
        int width = picture.width();

        workers.forEach(picture.height(), y -> {
            int here = y * width;
            int above = Math.max(0, y - 1) * width;
            int below = Math.min(picture.height() - 1, y + 1) * width;
            for (int c = 0; c < picture.channels(); c++) {
                float[] from = picture.plane(c);
                float[] into = sharp.plane(c);
                for (int x = 0; x < width; x++) {
                    float around = from[above + x]
                            + from[below + x]
                            + from[here + Math.max(0, x - 1)]
                            + from[here + Math.min(width - 1, x + 1)];
                    into[here + x] = from[here + x] + (4 * from[here + x] - around) / 16;
                }
            }
        });
        return new Reduced(sharp, frame, factor, rim);
    }

    /** A part and a rim around it, at a finer factor. */
    Picture enlarged(Region part, int finer, Padding around, Workers workers) {
        int width = cells(part.width(), finer) + 2 * around.across();
        int height = cells(part.height(), finer) + 2 * around.down();
        Picture enlarged = new Picture(width, height, new float[picture.channels()][width * height]);
        workers.forEachWith(cells(enlarged.height(), ROWS_AT_ONCE), () -> {
            Reader reader = new Reader(
                    part.x() + (0.5 - around.across()) * finer, part.y() + (0.5 - around.down()) * finer, finer, width);
            return block -> {
                for (int row = block * ROWS_AT_ONCE;
                        row < Math.min(enlarged.height(), (block + 1) * ROWS_AT_ONCE);
                        row++) {
                    for (int c = 0; c < enlarged.channels(); c++) {
                        reader.add(c, row, enlarged.plane(c), row * enlarged.width());
                    }
                }
            };
        });
        return enlarged;
    }
}
