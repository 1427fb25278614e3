package acutance.image;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Continues a picture smoothly over pixels that say nothing of the scene. */
public final class Holes {
    /** Rounds of Laplace's equation at each size. They leave no step at a hole's rim, which would be read as noise. */
    private static final int RELAXATIONS = 6;

    private Holes() {}

    /** The fully transparent pixels, in picture order. The colour under them is arbitrary. */
    public static BitSet transparent(Picture picture) {
        BitSet holes = new BitSet();
        float[] alpha = picture.alpha();
        for (int i = 0; alpha != null && i < alpha.length; i++) {
            holes.set(i, alpha[i] == 0);
        }
        return holes;
    }

    /** With its transparent pixels {@link #filled}. */
    public static Picture opaque(Picture picture) {
        return filled(picture, transparent(picture));
    }

    /** A copy with each hole given the colour around it, or the picture itself if there are none. */
    public static Picture filled(Picture picture, BitSet holes) {
        if (holes.isEmpty()) {
            return picture;
        }
        float[] weights = new float[picture.width() * picture.height()];
        Arrays.fill(weights, 1);
        holes.stream().forEach(at -> weights[at] = 0);
        return picture.mapPlanes(plane -> fill(plane.clone(), weights, picture.width(), picture.height()));
    }

    /** Fills the pixels of weight 0 in place, by pull-push (Gortler et al., 1996): from a half-size picture of the others, itself filled. */
    private static float[] fill(float[] values, float[] weights, int width, int height) {
        if (values.length == 1 || !hasHole(weights)) {
            return values;
        }
        int halfWidth = (width + 1) / 2;
        int halfHeight = (height + 1) / 2;
        float[] means = new float[halfWidth * halfHeight];
        float[] totals = new float[means.length];
        IntStream.Builder found = IntStream.builder();
        for (int y = 0, i = 0; y < height; y++) {
            for (int x = 0; x < width; x++, i++) {
                int half = y / 2 * halfWidth + x / 2;
                means[half] += weights[i] * values[i];
                totals[half] += weights[i];
                if (weights[i] == 0) {
                    found.add(i);
                }
            }
        }
        for (int i = 0; i < means.length; i++) {
            means[i] = totals[i] > 0 ? means[i] / totals[i] : 0;
        }
        fill(means, totals, halfWidth, halfHeight);
        int[] holes = found.build().toArray();
        for (int i : holes) {
            int x = i % width;
            int y = i / width;
            // Bilinear: three parts of the pixel's own cell to one of the nearest other, each way.
            int otherX = Math.max(0, Math.min(halfWidth - 1, x / 2 + 2 * (x % 2) - 1));
            int otherRow = Math.max(0, Math.min(halfHeight - 1, y / 2 + 2 * (y % 2) - 1)) * halfWidth;
            int row = y / 2 * halfWidth;
            values[i] = (9 * means[row + x / 2]
                            + 3 * means[row + otherX]
                            + 3 * means[otherRow + x / 2]
                            + means[otherRow + otherX])
                    / 16;
        }
        for (int round = 0; round < RELAXATIONS; round++) {
            for (int i : holes) {
                values[i] = (values[i % width > 0 ? i - 1 : i]
                                + values[(i + 1) % width > 0 ? i + 1 : i]
                                + values[i >= width ? i - width : i]
                                + values[i + width < values.length ? i + width : i])
                        / 4;
            }
        }
        return values;
    }

    private static boolean hasHole(float[] weights) {
        for (float weight : weights) {
            if (weight == 0) {
                return true;
            }
        }
        return false;
    }
}
