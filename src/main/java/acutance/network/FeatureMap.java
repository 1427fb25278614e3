package acutance.network;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A picture of many channels, whose rows are made when they are asked for. Only the last few are kept, so a network takes little
 * memory however tall its picture is. A row has the same values whichever rows were asked for before. For one thread.
 *
 * <p>In a row, pixel x has its channels at (x + 1) · channels. The pixels before and after, and all rows outside, are 0.
 */
public final class FeatureMap {
    private static final int USUALLY_KEPT = 4;

    /** Writes row y into an array that holds an earlier one. */
    public interface RowMaker {
        void make(int y, float[] row);
    }

    private final int width;
    private final int height;
    private final int channels;
    private final RowMaker maker;

    /** The side of a pixel, and how far beyond a row the network's input is read for it, both in the input's pixels. */
    private final int scale;

    private final int reach;

    private final float[] zeros;
    private float[] @Nullable [] kept = new float[USUALLY_KEPT][];
    private int[] keptRows = new int[USUALLY_KEPT];

    /** A network's input. */
    public FeatureMap(int width, int height, int channels, RowMaker maker) {
        this(width, height, channels, 1, 0, maker);
    }

    private FeatureMap(int width, int height, int channels, int scale, int reach, RowMaker maker) {
        this.width = width;
        this.height = height;
        this.channels = channels;
        this.scale = scale;
        this.reach = reach;
        this.maker = maker;
        zeros = new float[(width + 2 * Products.PIXELS) * channels];
    }

    public int channels() {
        return channels;
    }

    /** Not to be changed. It is overwritten once a few more rows have been asked for. */
    public float[] row(int y) {
        if (y < 0 || y >= height) {
            return zeros;
        }
        int slot = y % kept.length;
        float[] row = kept[slot];
        if (row == null || keptRows[slot] != y) {
            row = row == null ? new float[zeros.length] : row;
            maker.make(y, row);
            Arrays.fill(row, (width + 1) * channels, row.length, 0);
            kept[slot] = row;
            keptRows[slot] = y;
        }
        return row;
    }

    public FeatureMap convolved(Convolution layer) {
        return convolved(layer, false);
    }

    /** With ReLU after it. */
    public FeatureMap rectified(Convolution layer) {
        return convolved(layer, true);
    }

    private FeatureMap convolved(Convolution layer, boolean rectify) {
        if (layer.inputs() != channels) {
            throw new IllegalArgumentException(
                    "a layer of " + layer.inputs() + " inputs follows one of " + channels + " outputs");
        }
        int stride = layer.stride();
        int before = (layer.side() - 1) / 2;
        int pixels = width / stride;
        int outputs = layer.outputs();
        return new FeatureMap(pixels, height / stride, outputs, scale * stride, reach + before * scale, (y, row) -> {
            for (int x = 1; x <= pixels; x++) {
                System.arraycopy(layer.biases(), 0, row, x * outputs, outputs);
            }
            for (int j = 0; j < layer.side(); j++) {
                Products.BEST.add(
                        row,
                        outputs,
                        outputs,
                        row(y * stride + j - before),
                        (1 - before) * channels,
                        stride * channels,
                        layer.taps()[j],
                        pixels);
            }
            if (rectify) {
                rectify(row);
            }
        });
    }

    private static void rectify(float[] row) {
        for (int i = 0; i < row.length; i++) {
            // Twice as quick as Math.max, which has to mind NaN and −0.
            row[i] = 0.5f * (row[i] + Math.abs(row[i]));
        }
    }

    /** Each quarter of the channels becomes one pixel of a square of four, row by row. */
    public FeatureMap doubled() {
        int half = channels / 2;
        return new FeatureMap(2 * width, 2 * height, channels / 4, scale / 2, reach + scale / 2, (y, row) -> {
            float[] squares = row(y / 2);
            for (int x = 0; x < width; x++) {
                System.arraycopy(squares, (x + 1) * channels + y % 2 * half, row, half / 2 + x * half, half);
            }
        });
    }

    /** With a map added that was made from this one: a skip connection. */
    public FeatureMap plus(FeatureMap later) {
        if (later.zeros.length != zeros.length) {
            throw new IllegalArgumentException("a skip connection joins layers of different widths");
        }
        // The later one reads so far ahead of the row that is wanted.
        keptRows = new int[Math.max(kept.length, (later.reach - reach) / scale + USUALLY_KEPT)];
        kept = new float[keptRows.length][];
        return new FeatureMap(width, height, channels, scale, later.reach, (y, row) -> sum(later.row(y), row(y), row));
    }

    private static void sum(float[] first, float[] second, float[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = first[i] + second[i];
        }
    }
}
