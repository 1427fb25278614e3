package acutance.estimate;

import acutance.image.Picture;
import acutance.numeric.Fft;
import java.util.Arrays;
import java.util.List;

/**
 * Tells whether a picture was enlarged from a smaller one. Its spectrum then falls off as a blur's does, but there is nothing
 * to bring back.
 *
 * <p>Samples m pixels apart cannot tell the frequency f from 1/m − f, so interpolation leaves the two with phases whose sum is
 * the same in every row (cyclostationarity; for resampling, Gallagher, 2005). No blur does that.
 */
final class Enlargement {
    private static final int LENGTH = 256;
    private static final int MOST_TILES = 4;

    /** JPEG's blocks tie frequencies together too, most of all as a factor of 1.6 would. */
    private static final double LEAST_FACTOR = 1.7;

    private static final double MOST_FACTOR = 9;

    /** Enlarged photographs reach 0.4 to 0.9, and others stay under 0.2. */
    private static final double LEAST_COHERENCE = 0.3;

    private Enlargement() {}

    /** From grey tiles. 1 if it was not enlarged. */
    static double factor(List<Picture> tiles) {
        List<Picture> few = tiles.subList(0, Math.min(MOST_TILES, tiles.size()));
        double[] across = coherence(few, true);
        double[] down = coherence(few, false);
        double factor = 1;
        double best = LEAST_COHERENCE;
        for (int sum = (int) (LENGTH / MOST_FACTOR); sum <= LENGTH / LEAST_FACTOR; sum++) {
            if (Math.min(across[sum], down[sum]) > best) {
                best = Math.min(across[sum], down[sum]);
                factor = (double) LENGTH / sum;
            }
        }
        return factor;
    }

    /** By the sum of the two frequencies, in bins. A straight edge raises all sums alike, so their median is taken off. */
    private static double[] coherence(List<Picture> tiles, boolean across) {
        double[] coherence = new double[LENGTH * 3 / 4];
        for (Picture tile : tiles) {
            float[][] lines = phases(tile, across);
            for (int sum = 2; sum < coherence.length; sum++) {
                int first = (int) (0.42 * sum);
                for (int bin = first; bin <= sum / 2; bin++) {
                    coherence[sum] += agreement(lines, bin, sum - bin) / (sum / 2 - first + 1) / tiles.size();
                }
            }
        }
        double median = Arrays.stream(coherence).sorted().toArray()[coherence.length / 2];
        return Arrays.stream(coherence).map(value -> value - median).toArray();
    }

    private static double agreement(float[][] lines, int a, int b) {
        float real = 0;
        float imaginary = 0;
        for (float[] line : lines) {
            real += line[2 * a] * line[2 * b] - line[2 * a + 1] * line[2 * b + 1];
            imaginary += line[2 * a] * line[2 * b + 1] + line[2 * a + 1] * line[2 * b];
        }
        return Math.hypot(real, imaginary) / lines.length;
    }

    /** The transforms of some rows or columns, each entry scaled to a length of 1, with its real and imaginary parts alternating. */
    private static float[][] phases(Picture tile, boolean across) {
        int side = tile.width();
        int length = Math.min(LENGTH, side - 1);
        int step = across ? 1 : side;
        float[] plane = tile.plane(0);
        float[][] lines = new float[Math.min(side, LENGTH / 2)][LENGTH];
        float[] window = PowerSpectrum.window(length);
        for (int index = 0; index < lines.length; index++) {
            int at = index * side / lines.length * (across ? side : 1) + (side - 1 - length) / 2 * step;
            for (int i = 0; i < length; i++, at += step) {
                lines[index][i] = window[i] * (plane[at + step] - plane[at]);
            }
        }
        Fft.transformEach(lines);
        for (float[] line : lines) {
            for (int i = 0; i < LENGTH; i += 2) {
                float size = (float) Math.sqrt(line[i] * line[i] + line[i + 1] * line[i + 1]) + 1e-6f;
                line[i] /= size;
                line[i + 1] /= size;
            }
        }
        return lines;
    }
}
