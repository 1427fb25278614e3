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

    /**
     * The least that a sharp picture may be. Held to this, a star cannot pay for a narrower peak with a dark ring. Whatever is
     * darker than the sky in the data, such as a lane of dust, stays so.
     *
     * @param reach how far a star's light spreads
     */
    public static Picture floor(Picture data, int reach, double noise, Workers workers) {
        return data.mapPlanes(plane -> {
            float[] floor = of(new Picture(data.width(), data.height(), plane), reach, workers);
            for (int i = 0; i < floor.length; i++) {
                floor[i] = (float) Math.max(0, Math.min(floor[i], plane[i] + 2 * noise));
            }
            return floor;
        });
    }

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
