package acutance.denoise;

import acutance.image.Picture;

/**
 * Denoises a group of similar patches together. For one thread.
 *
 * <p>Put the patches, less their mean, in the columns of X. What they share makes a few large eigenvalues of G = XᵀX,
 * and noise of level σ makes none above σ²(√rows + √columns)². With τ near that, A = (G/τ + I)⁻¹ has eigenvalues near 1
 * for noise and near 0 for signal. Sharpened, it is the projection on the noise, and X(I − A) is the group without it:
 * a truncated singular value decomposition, for a few small products and no iteration. The colour channels are further
 * rows of X, so they are filtered alike.
 */
final class GroupFilter {
    static final int MEMBERS = 32;

    /** τ over the noise's largest eigenvalue. */
    private static final double THRESHOLD = 1.15;

    private final SmallMatrices matrices = SmallMatrices.best();
    private final int[] offsets;
    private final int rows;

    /** X, the mean of each of its rows, and X·A. */
    private final float[] group;

    private final float[] means;
    private final float[] noise;

    private final float[] filter = new float[MEMBERS * MEMBERS];
    private final float[] square = new float[MEMBERS * MEMBERS];
    private final float[] cube = new float[MEMBERS * MEMBERS];

    GroupFilter(Patches patches, int channels) {
        offsets = patches.offsets();
        rows = channels * patches.area();
        group = new float[rows * MEMBERS];
        noise = new float[rows * MEMBERS];
        means = new float[rows];
    }

    /** Adds the denoised members to {@code sums}, and counts each at its top left pixel. */
    void apply(Picture noisy, int[] members, double sigma, float[][] sums, float[] counts) {
        for (int row = 0; row < rows; row++) {
            gather(noisy.plane(row / offsets.length), members, row);
        }
        matrices.multiply(filter, group, 1, MEMBERS, group, MEMBERS, rows, MEMBERS);
        double edge = sigma * (Math.sqrt(rows) + Math.sqrt(MEMBERS));
        float threshold = (float) (THRESHOLD * edge * edge);
        if (frobeniusNorm() < threshold) {
            // No eigenvalue reaches τ, as in most of a sky, so all but the mean is noise.
            System.arraycopy(group, 0, noise, 0, group.length);
        } else {
            resolvent(threshold);
            sharpen();
            sharpen();
            matrices.multiply(noise, group, MEMBERS, 1, filter, rows, MEMBERS, MEMBERS);
        }
        for (int row = 0; row < rows; row++) {
            scatter(sums[row / offsets.length], members, row);
        }
        for (int member : members) {
            counts[member]++;
        }
    }

    private void gather(float[] plane, int[] members, int row) {
        int offset = offsets[row % offsets.length];
        int at = row * MEMBERS;
        float sum = 0;
        for (int k = 0; k < MEMBERS; k++) {
            float value = plane[members[k] + offset];
            group[at + k] = value;
            sum += value;
        }
        float mean = sum / MEMBERS;
        means[row] = mean;
        for (int i = at; i < at + MEMBERS; i++) {
            group[i] -= mean;
        }
    }

    /** Of G. No eigenvalue is larger. */
    private float frobeniusNorm() {
        float sum = 0;
        for (int i = 0; i < MEMBERS; i++) {
            float row = 0;
            for (int j = 0; j < i; j++) {
                row += filter[i * MEMBERS + j] * filter[i * MEMBERS + j];
            }
            sum += 2 * row + filter[i * (MEMBERS + 1)] * filter[i * (MEMBERS + 1)];
        }
        return (float) Math.sqrt(sum);
    }

    /** Turns G into (G/τ + I)⁻¹. */
    private void resolvent(float threshold) {
        float trace = 0;
        for (int k = 0; k < MEMBERS; k++) {
            trace += filter[k * (MEMBERS + 1)];
        }
        // The floor keeps the matrix within what floats can invert.
        float scale = 1 / Math.max(threshold, 2e-5f * trace);
        for (int i = 0; i < filter.length; i++) {
            filter[i] *= scale;
        }
        for (int k = 0; k < MEMBERS; k++) {
            filter[k * (MEMBERS + 1)] += 1;
        }
        matrices.invert(filter, MEMBERS);
    }

    /** A ← 3A² − 2A³, which pushes each eigenvalue towards the nearer of 0 and 1. */
    private void sharpen() {
        matrices.multiply(square, filter, MEMBERS, 1, filter, MEMBERS, MEMBERS, MEMBERS);
        matrices.multiply(cube, square, MEMBERS, 1, filter, MEMBERS, MEMBERS, MEMBERS);
        for (int i = 0; i < filter.length; i++) {
            filter[i] = 3 * square[i] - 2 * cube[i];
        }
    }

    private void scatter(float[] sums, int[] members, int row) {
        int offset = offsets[row % offsets.length];
        int at = row * MEMBERS;
        float mean = means[row];
        for (int k = 0; k < MEMBERS; k++) {
            sums[members[k] + offset] += mean + group[at + k] - noise[at + k];
        }
    }
}
