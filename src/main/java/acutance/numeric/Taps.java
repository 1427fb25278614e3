package acutance.numeric;

import java.util.Arrays;

/** The terms of a weighted sum: a step in memory and a weight for each. */
public final class Taps {
    public final int[] offsets;
    public final float[] weights;

    /** The arrays are shared, not copied: their owner may refill them between uses. */
    public Taps(int[] offsets, float[] weights) {
        this.offsets = offsets;
        this.weights = weights;
    }

    /** Term i has the weight {@code scale * weights[i]} and the offset {@code (first + i) * stride}; zeros are left out. */
    public static Taps of(double[] weights, double scale, int first, int stride) {
        int[] offsets = new int[weights.length];
        float[] kept = new float[weights.length];
        int count = 0;
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] != 0) {
                offsets[count] = (first + i) * stride;
                kept[count++] = (float) (scale * weights[i]);
            }
        }
        return new Taps(Arrays.copyOf(offsets, count), Arrays.copyOf(kept, count));
    }

    public boolean isEmpty() {
        return weights.length == 0;
    }

    /** The sum for a single pixel. */
    public float sumAt(float[] source, int at) {
        // Two running sums, so that one addition need not wait for the last.
        float even = 0;
        float odd = 0;
        int t = 0;
        for (; t + 1 < weights.length; t += 2) {
            even += weights[t] * source[at + offsets[t]];
            odd += weights[t + 1] * source[at + offsets[t + 1]];
        }
        return even + odd + (t < weights.length ? weights[t] * source[at + offsets[t]] : 0);
    }
}
