package acutance.numeric;

import acutance.image.Picture;
import acutance.image.Region;
import acutance.parallel.Workers;
import java.util.Arrays;

/** The smooth ground on which stars or beads lie. */
public final class SkyLevel {
    /** A low quantile, since stars only ever add light. In pure noise it lies half a standard deviation under the mean. */
    private static final double QUANTILE = 0.3;

    /** A window is read at about this many places each way. */
    private static final int SAMPLES = 15;

    private SkyLevel() {}

    /** The quantile within so many pixels, on a grid half that far apart and bilinear between. */
    public static float[] of(Picture grey, int reach, Workers workers) {
        int width = grey.width();
        int cell = Math.max(2, reach / 2);
        int columns = (width - 1) / cell + 2;
        float[][] nodes = new float[(grey.height() - 1) / cell + 2][columns];
        workers.forEach(nodes.length, j -> {
            for (int i = 0; i < columns; i++) {
                nodes[j][i] = quantile(
                        grey,
                        new Region(Math.min(width - 1, i * cell), Math.min(grey.height() - 1, j * cell), 1, 1)
                                .grown(reach, grey.bounds()));
            }
        });
        float[] sky = new float[width * grey.height()];
        workers.forEach(grey.height(), y -> {
            float down = (float) (y % cell) / cell;
            float[] above = nodes[y / cell];
            float[] below = nodes[y / cell + 1];
            for (int x = 0; x < width; x++) {
                int i = x / cell;
                float left = above[i] + down * (below[i] - above[i]);
                float right = above[i + 1] + down * (below[i + 1] - above[i + 1]);
                sky[y * width + x] = left + (right - left) * (x % cell) / cell;
            }
        });
        return sky;
    }

    private static float quantile(Picture grey, Region window) {
        float[] values = grey.sample(window, Math.max(1, Math.max(window.width(), window.height()) / SAMPLES))
                .plane(0);
        Arrays.sort(values);
        return values[(int) (QUANTILE * values.length)];
    }
}
