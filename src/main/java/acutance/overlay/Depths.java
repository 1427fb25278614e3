package acutance.overlay;

import java.util.Arrays;
import java.util.BitSet;

/** How far each pixel lies from the nearest of some others, by a chamfer transform (Borgefors, 1986). */
final class Depths {
    private static final float DIAGONAL = (float) Math.sqrt(2);

    /** The depth where there is nothing to lie near. */
    static final float FAR = 1e6f;

    private Depths() {}

    static float[] from(BitSet others, int width, int height) {
        float[] depths = new float[width * height];
        Arrays.fill(depths, FAR);
        others.stream().forEach(at -> depths[at] = 0);
        for (int step : new int[] {1, -1}) {
            for (int y = step > 0 ? 0 : height - 1; y >= 0 && y < height; y += step) {
                boolean hasRow = y - step >= 0 && y - step < height;
                for (int x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step) {
                    int at = y * width + x;
                    int before = at - step * width;
                    float least = x - step >= 0 && x - step < width ? depths[at - step] + 1 : FAR;
                    if (hasRow) {
                        least = Math.min(least, depths[before] + 1);
                        least = Math.min(
                                least,
                                Math.min(
                                                depths[x > 0 ? before - 1 : before],
                                                depths[x + 1 < width ? before + 1 : before])
                                        + DIAGONAL);
                    }
                    depths[at] = Math.min(depths[at], least);
                }
            }
        }
        return depths;
    }
}
