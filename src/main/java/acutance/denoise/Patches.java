package acutance.denoise;

import acutance.parallel.Workers;
import java.util.Arrays;

/** The square patches of a picture, each named by the index of its top left pixel. */
record Patches(int width, int height, int side) {
    int area() {
        return side * side;
    }

    /** The step in memory from a patch's top left pixel to each of its pixels. */
    int[] offsets() {
        int[] offsets = new int[area()];
        Arrays.setAll(offsets, i -> i / side * width + i % side);
        return offsets;
    }

    /** In place: each value becomes the sum over the patch that begins there (direction 1) or ends there (−1). */
    void sumOverPatches(float[] plane, int direction, Workers workers) {
        workers.forEach(height, y -> slide(plane, y * width, 1, width, 1, direction));
        int strip = 256;
        workers.forEach(
                (width + strip - 1) / strip,
                i -> slide(plane, i * strip, width, height, Math.min(strip, width - i * strip), direction));
    }

    /** Sums along {@code lines} neighbouring lines of {@code count} values, {@code step} apart. */
    private void slide(float[] plane, int start, int step, int count, int lines, int direction) {
        // Running sums, from the end at which the patches are cut short.
        double[] sums = new double[lines];
        float[] passed = new float[side * lines];
        for (int i = 0; i < count; i++) {
            int at = start + (direction > 0 ? count - 1 - i : i) * step;
            int slot = i % side * lines;
            for (int line = 0; line < lines; line++) {
                sums[line] += (double) plane[at + line] - passed[slot + line];
                passed[slot + line] = plane[at + line];
                plane[at + line] = (float) sums[line];
            }
        }
    }
}
