package acutance.ui.viewer;

import acutance.image.Picture;
import acutance.image.Region;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The visible part of a source as opaque ARGB device pixels. It is never larger than the view. */
final class Frame {
    /** View rows made from one pull, which bounds the memory however large the picture is. */
    private static final int BAND = 32;

    private static final int CHECKER_SIZE = 8;

    private final FrameSource source;
    private final Placement placement;
    private final int stride;
    private final Coverage across;
    private final Coverage down;
    private final int[] argb;

    /** A frame yet to be drawn, from every stride-th pixel of the source. */
    Frame(FrameSource source, Placement placement, int viewWidth, int viewHeight, int stride) {
        this.source = source;
        this.placement = placement;
        this.stride = stride;
        Region bounds = source.bounds();
        double size = placement.scale() * stride;
        across = new Coverage(
                placement.viewX(bounds.x()),
                placement.viewX(bounds.x() + bounds.width()),
                size,
                FrameSource.samples(bounds.width(), stride),
                viewWidth);
        down = new Coverage(
                placement.viewY(bounds.y()),
                placement.viewY(bounds.y() + bounds.height()),
                size,
                FrameSource.samples(bounds.height(), stride),
                viewHeight);
        argb = new int[across.length() * down.length()];
    }

    /** Fills the pixels. False if it was abandoned part way. */
    boolean draw(BooleanSupplier abandoned) {
        for (int top = 0; top < height() && width() > 0; top += BAND) {
            if (abandoned.getAsBoolean()) {
                return false;
            }
            drawBand(top, Math.min(height(), top + BAND));
        }
        return true;
    }

    Placement placement() {
        return placement;
    }

    int left() {
        return across.viewStart();
    }

    int top() {
        return down.viewStart();
    }

    int width() {
        return across.length();
    }

    int height() {
        return down.length();
    }

    int[] argb() {
        return argb;
    }

    private void drawBand(int top, int bottom) {
        Region bounds = source.bounds();
        int x = across.first(0) * stride;
        int y = down.first(top) * stride;
        int endX = Math.min(bounds.width(), across.end(width() - 1) * stride);
        int endY = Math.min(bounds.height(), down.end(bottom - 1) * stride);
        Picture band = source.pixels().apply(new Region(x, y, endX - x, endY - y), stride);

        float[] alpha = band.alpha();
        float[] line = new float[band.width()];
        float[][] colour = new float[band.channels()][width()];
        float[] opacity = alpha == null ? null : new float[width()];
        for (int row = top; row < bottom; row++) {
            int firstLine = down.first(row) - down.first(top);
            for (int channel = 0; channel < colour.length; channel++) {
                resample(band.plane(channel), firstLine, down.weights(row), line, colour[channel]);
            }
            if (alpha != null && opacity != null) {
                resample(alpha, firstLine, down.weights(row), line, opacity);
            }
            pack(row, colour, opacity);
        }
    }

    private void resample(float[] plane, int firstLine, float[] lineWeights, float[] line, float[] row) {
        Arrays.fill(line, 0);
        for (int k = 0; k < lineWeights.length; k++) {
            int from = (firstLine + k) * line.length;
            float weight = lineWeights[k];
            for (int i = 0; i < line.length; i++) {
                line[i] += weight * plane[from + i];
            }
        }
        int origin = across.first(0);
        for (int i = 0; i < row.length; i++) {
            float[] weights = across.weights(i);
            int from = across.first(i) - origin;
            float sum = 0;
            for (int k = 0; k < weights.length; k++) {
                sum += weights[k] * line[from + k];
            }
            row[i] = sum;
        }
    }

    private void pack(int row, float[][] colour, float @Nullable [] opacity) {
        float[] red = colour[0];
        float[] green = colour[colour.length / 2];
        float[] blue = colour[colour.length - 1];
        int start = row * red.length;
        for (int i = 0; i < red.length; i++) {
            float factor = 1;
            float behind = 0;
            if (opacity != null) {
                boolean dark = ((left() + i) / CHECKER_SIZE + (top() + row) / CHECKER_SIZE) % 2 == 0;
                factor = opacity[i];
                behind = (1 - opacity[i]) * (dark ? 0.6f : 0.8f);
            }
            argb[start + i] = 0xff000000
                    | level(red[i] * factor + behind) << 16
                    | level(green[i] * factor + behind) << 8
                    | level(blue[i] * factor + behind);
        }
    }

    private static int level(float value) {
        return Math.max(0, Math.min(255, (int) (value * 255 + 0.5f)));
    }
}
