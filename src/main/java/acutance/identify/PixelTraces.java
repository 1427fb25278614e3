package acutance.identify;

import acutance.image.Colour;
import acutance.image.Picture;
import acutance.numeric.Fft;
import acutance.numeric.Planes;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What a picture's finest scale says of its history, which the blur map does not see.
 *
 * @param resampling 0.4 to 0.9 if it was enlarged, and otherwise under 0.2
 * @param grain the median second difference, which edges hardly change
 */
record PixelTraces(double resampling, double grain) {
    private static final int LENGTH = 256;
    private static final int LINES = 192;

    /** JPEG's blocks tie frequencies together too, most of all as a factor of 1.6 would. */
    private static final double LEAST_FACTOR = 1.7;

    private static final double MOST_FACTOR = 9;

    boolean isResampled() {
        return resampling > 0.4;
    }

    /** @param factor how many times smaller the copy is on which the second differences are measured */
    static PixelTraces of(Picture picture, int factor) {
        Picture grey = Colour.gray(picture);
        double[] across = coherences(grey, true);
        double[] down = coherences(grey, false);
        double resampling = IntStream.rangeClosed((int) (LENGTH / MOST_FACTOR), (int) (LENGTH / LEAST_FACTOR))
                .mapToDouble(sum -> Math.min(across[sum], down[sum]))
                .max()
                .orElseThrow();
        return new PixelTraces(resampling, Planes.quantile(secondDifferences(Planes.binned(picture, factor)), 0.5));
    }

    /** At every third pixel: the largest, across or down, in any channel. */
    private static float[] secondDifferences(Picture picture) {
        int width = picture.width();
        float[] largest = new float[(width - 2) * (picture.height() - 2) / 3];
        for (int c = 0; c < picture.channels(); c++) {
            float[] plane = picture.plane(c);
            for (int i = 0; i < largest.length; i++) {
                int at = (3 * i / (width - 2) + 1) * width + 3 * i % (width - 2) + 1;
                float across = Math.abs(2 * plane[at] - plane[at - 1] - plane[at + 1]);
                float down = Math.abs(2 * plane[at] - plane[at - width] - plane[at + width]);
                largest[i] = Math.max(largest[i], Math.max(across, down));
            }
        }
        return largest;
    }

    /**
     * Samples m pixels apart cannot tell the frequency f from 1/m − f, so interpolation gives the two phases whose sum is the same in every
     * line (Gallagher, 2005). No blur does that. This is how well they agree, by the sum of the two frequencies in bins.
     */
    private static double[] coherences(Picture grey, boolean across) {
        float[][] lines = phases(grey, across);
        double[] coherences = new double[LENGTH * 3 / 4];
        for (int sum = 2; sum < coherences.length; sum++) {
            int first = (int) (0.42 * sum);
            for (int bin = first; bin <= sum / 2; bin++) {
                coherences[sum] += agreement(lines, bin, sum - bin) / (sum / 2 - first + 1);
            }
        }
        // A straight edge raises all sums alike.
        double median = Arrays.stream(coherences).sorted().toArray()[coherences.length / 2];
        return Arrays.stream(coherences).map(value -> value - median).toArray();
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

    /** The transforms of the middle of some rows or columns, each entry scaled to a length of 1. */
    private static float[][] phases(Picture grey, boolean across) {
        int whole = across ? grey.width() : grey.height();
        int count = across ? grey.height() : grey.width();
        int length = Math.min(LENGTH, whole - 1);
        int step = across ? 1 : grey.width();
        float[] plane = grey.plane(0);
        float[] window = Fft.hann(length);
        float[][] lines = new float[Math.min(count, LINES)][LENGTH];
        for (int index = 0; index < lines.length; index++) {
            int at = index * count / lines.length * (across ? grey.width() : 1) + (whole - 1 - length) / 2 * step;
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
