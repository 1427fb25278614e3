package acutance.image;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A grey or RGB picture: one array a channel, row by row from the top left, with values from 0 to 1. The arrays are
 * shared, not copied, since they can be large: do not change them once the picture has been handed on.
 */
public final class Picture {
    private final int width;
    private final int height;
    private final float[][] planes;
    private final float @Nullable [] alpha;
    private final Compression compression;
    private final ToneCurve toneCurve;

    /** An opaque picture of one plane (grey) or three (red, green, blue). */
    public Picture(int width, int height, float[]... planes) {
        this(width, height, planes, null, Compression.NONE, ToneCurve.SRGB);
    }

    private Picture(
            int width,
            int height,
            float[][] planes,
            float @Nullable [] alpha,
            Compression compression,
            ToneCurve toneCurve) {
        if (width < 1 || height < 1 || (planes.length != 1 && planes.length != 3)) {
            throw new IllegalArgumentException("a picture needs at least one pixel, and one plane or three");
        }
        for (float[] plane : planes) {
            if (plane.length != (long) width * height || (alpha != null && alpha.length != plane.length)) {
                throw new IllegalArgumentException("every plane must hold " + width + " x " + height + " values");
            }
        }
        this.width = width;
        this.height = height;
        this.planes = planes.clone();
        this.alpha = alpha;
        this.compression = compression;
        this.toneCurve = toneCurve;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** 1 or 3. Alpha is not counted. */
    public int channels() {
        return planes.length;
    }

    public float[] plane(int channel) {
        return planes[channel];
    }

    /** Opacity, not multiplied into the colour; null for an opaque picture. */
    public float @Nullable [] alpha() {
        return alpha;
    }

    public Picture withAlpha(float @Nullable [] opacity) {
        return new Picture(width, height, planes, opacity, compression, toneCurve);
    }

    /** What the file's compression did to it. A restoration believes the picture that much less. */
    public Compression compression() {
        return compression;
    }

    public Picture withCompression(Compression value) {
        return new Picture(width, height, planes, alpha, value, toneCurve);
    }

    /** How its values stand for light: sRGB's, unless its file said otherwise. */
    public ToneCurve toneCurve() {
        return toneCurve;
    }

    public Picture withToneCurve(ToneCurve value) {
        return new Picture(width, height, planes, alpha, compression, value);
    }

    /** Other planes of the same size, with this picture's alpha, compression and tone curve. */
    public Picture withPlanes(float[]... others) {
        return new Picture(width, height, others, alpha, compression, toneCurve);
    }

    public Region bounds() {
        return new Region(0, 0, width, height);
    }

    /** A picture of the same size, alpha, compression and tone curve, with each colour plane replaced. */
    public Picture mapPlanes(UnaryOperator<float[]> change) {
        float[][] changed = new float[planes.length][];
        Arrays.setAll(changed, channel -> change.apply(planes[channel]));
        return withPlanes(changed);
    }

    public Picture crop(Region region) {
        if (!bounds().contains(region)) {
            throw new IllegalArgumentException("the region reaches outside the " + width + " x " + height + " picture");
        }
        if (region.width() == width && region.height() == height) {
            return this;
        }
        float[][] cropped = new float[planes.length][];
        Arrays.setAll(cropped, channel -> crop(planes[channel], region));
        return new Picture(
                region.width(),
                region.height(),
                cropped,
                alpha == null ? null : crop(alpha, region),
                compression,
                toneCurve);
    }

    /** A copy of every stride-th pixel of a region, without alpha. */
    public Picture sample(Region region, int stride) {
        int columns = (region.width() + stride - 1) / stride;
        int rows = (region.height() + stride - 1) / stride;
        float[][] sampled = new float[planes.length][columns * rows];
        for (int c = 0; c < planes.length; c++) {
            for (int row = 0; row < rows; row++) {
                int first = (region.y() + row * stride) * width + region.x();
                if (stride == 1) {
                    System.arraycopy(planes[c], first, sampled[c], row * columns, columns);
                }
                for (int i = 0; stride > 1 && i < columns; i++) {
                    sampled[c][row * columns + i] = planes[c][first + i * stride];
                }
            }
        }
        return new Picture(columns, rows, sampled);
    }

    private float[] crop(float[] plane, Region region) {
        float[] part = new float[region.width() * region.height()];
        for (int y = 0; y < region.height(); y++) {
            System.arraycopy(plane, (region.y() + y) * width + region.x(), part, y * region.width(), region.width());
        }
        return part;
    }
}
