package acutance.ui.viewer;

import acutance.image.Picture;
import acutance.image.Region;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/**
 * Something to draw. A view pulls the pixels that it needs, on a background thread, when it is ready for them.
 *
 * @param bounds where it lies in the viewport's picture
 * @param pixels given a region counted from the corner of {@code bounds} and a stride, every stride-th pixel of it
 * @param changing true while the pixels are still being solved for: they are then drawn quickly, not finely
 */
public record FrameSource(Region bounds, BiFunction<Region, Integer, Picture> pixels, BooleanSupplier changing) {
    public static FrameSource of(Picture picture) {
        return new FrameSource(picture.bounds(), (region, stride) -> sample(picture, region, stride), () -> false);
    }

    /** The same pixels with the transparency of {@code whole}, the picture that {@code bounds} lies in. */
    public FrameSource withAlphaOf(Picture whole) {
        float[] alpha = whole.alpha();
        if (alpha == null) {
            return this;
        }
        return new FrameSource(
                bounds,
                (region, stride) -> {
                    Region placed = new Region(
                            bounds.x() + region.x(), bounds.y() + region.y(), region.width(), region.height());
                    return pixels.apply(region, stride).withAlpha(sample(alpha, whole.width(), placed, stride));
                },
                changing);
    }

    /** The same pixels with the values from {@code black} to {@code white} spread over all that the screen shows. */
    public FrameSource spread(float black, float white) {
        if (black == 0 && white == 1) {
            return this;
        }
        float gain = 1 / (white - black);
        return new FrameSource(
                bounds,
                (region, stride) -> pixels.apply(region, stride).mapPlanes(plane -> {
                    float[] shown = new float[plane.length];
                    for (int i = 0; i < shown.length; i++) {
                        shown[i] = gain * (plane[i] - black);
                    }
                    return shown;
                }),
                changing);
    }

    /** These pixels less those of another source of the same shape. */
    public FrameSource less(FrameSource other) {
        return new FrameSource(
                bounds,
                (region, stride) -> {
                    Picture own = pixels.apply(region, stride);
                    Picture others = other.pixels.apply(region, stride);
                    float[][] planes = new float[own.channels()][own.width() * own.height()];
                    for (int c = 0; c < planes.length; c++) {
                        for (int i = 0; i < planes[c].length; i++) {
                            planes[c][i] = own.plane(c)[i] - others.plane(c)[i];
                        }
                    }
                    return new Picture(own.width(), own.height(), planes);
                },
                changing);
    }

    public FrameSource mapped(UnaryOperator<Picture> change) {
        return new FrameSource(bounds, (region, stride) -> change.apply(pixels.apply(region, stride)), changing);
    }

    private static Picture sample(Picture picture, Region region, int stride) {
        if (stride == 1) {
            return picture.crop(region);
        }
        float[] alpha = picture.alpha();
        return picture.sample(region, stride)
                .withAlpha(alpha == null ? null : sample(alpha, picture.width(), region, stride));
    }

    private static float[] sample(float[] plane, int planeWidth, Region region, int stride) {
        int width = samples(region.width(), stride);
        int height = samples(region.height(), stride);
        float[] sampled = new float[width * height];
        for (int y = 0; y < height; y++) {
            int from = (region.y() + y * stride) * planeWidth + region.x();
            for (int x = 0; x < width; x++) {
                sampled[y * width + x] = plane[from + x * stride];
            }
        }
        return sampled;
    }

    static int samples(int length, int stride) {
        return (length + stride - 1) / stride;
    }
}
