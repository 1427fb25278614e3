package acutance.denoise;

import acutance.image.Picture;

/**
 * Denoises a group of similar patches together. For one thread.
 *
 * <p>Put the patches, less their mean, in the columns of X. What they share makes a few large eigenvalues of G = XᵀX,
 * and noise of level σ makes none above σ²(√rows + √columns)². With τ near that, A = (G/τ + I)⁻¹ has eigenvalues near 1
 * for noise and near 0 for signal. Sharpened, it is the projection on the noise, and X(I − A) is the group without it:
 * a truncated singular value decomposition, for a few small products and no iteration. The colour channels are further
 * rows of X, so they are filtered alike. Where X has fewer rows than columns, the smaller G = XXᵀ has the same large
 * eigenvalues, and (I − A)X is the same result.
 */
final class GroupFilter {
    static final int MEMBERS = 32;

    /** τ over the noise's largest eigenvalue. */
    private static final double THRESHOLD = 1.15;

    private final SmallMatrices matrices;
    private final int[] offsets;
    private final int rows;

    /** The side of G. */
    private final int size;

    /** X, the mean of each of its rows, and X·A. */
    private final float[] group;

    private final float[] means;
    private final float[] noise;

    private final float[] filter;
    private final float[] square;
    private final float[] cube;

    GroupFilter(Patches patches, int channels, SmallMatrices matrices) {
        this.matrices = matrices;
        offsets = patches.offsets();
        rows = channels * patches.area();
        group = new float[rows * MEMBERS];
        noise = new float[rows * MEMBERS];
        means = new float[rows];
        size = rows < MEMBERS && matrices.fits(rows) ? rows : MEMBERS;
        filter = new float[size * size];
        square = new float[size * size];
        cube = new float[size * size];
    }

    /** Adds the denoised members to {@code sums}, and counts each at its top left pixel. */
    void apply(Picture noisy, int[] members, double sigma, float[][] sums, float[] counts) {
        for (int row = 0; row < rows; row++) {
            gather(noisy.plane(row / offsets.length), members, row);
        }
        gram();
        double edge = sigma * (Math.sqrt(rows) + Math.sqrt(MEMBERS));
        float threshold = (float) (THRESHOLD * edge * edge);
        if (frobeniusNorm() < threshold) {
            // No eigenvalue reaches τ, as in most of a sky, so all but the mean is noise.
            System.arraycopy(group, 0, noise, 0, group.length);
        } else {
            resolvent(threshold);
            sharpen();
            sharpen();
            if (size == MEMBERS) {
                matrices.multiply(noise, group, MEMBERS, 1, filter, rows, MEMBERS, MEMBERS);
            } else {
                matrices.multiply(noise, filter, rows, 1, group, rows, rows, MEMBERS);
            }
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

    private void gram() {
        if (size == MEMBERS) {
            matrices.multiply(filter, group, 1, MEMBERS, group, MEMBERS, rows, MEMBERS);
            return;
        }
        float[] transposed = noise;
        for (int row = 0; row < rows; row++) {
            for (int k = 0; k < MEMBERS; k++) {
                transposed[k * rows + row] = group[row * MEMBERS + k];
            }
        }
        matrices.multiply(filter, group, MEMBERS, 1, transposed, rows, MEMBERS, rows);
    }

    /** Of G. No eigenvalue is larger. */
    private float frobeniusNorm() {
        float sum = 0;
        for (int i = 0; i < size; i++) {
            float row = 0;
            for (int j = 0; j < i; j++) {
                row += filter[i * size + j] * filter[i * size + j];
            }
            sum += 2 * row + filter[i * (size + 1)] * filter[i * (size + 1)];
        }
        return (float) Math.sqrt(sum);
    }

    /** Turns G into (G/τ + I)⁻¹. */
    private void resolvent(float threshold) {
        float trace = 0;
        for (int k = 0; k < size; k++) {
            trace += filter[k * (size + 1)];
        }
        // The floor keeps the matrix within what floats can invert.
        float scale = 1 / Math.max(threshold, 2e-5f * trace);
        for (int i = 0; i < filter.length; i++) {
            filter[i] *= scale;
        }
        for (int k = 0; k < size; k++) {
            filter[k * (size + 1)] += 1;
        }
        matrices.invert(filter, size);
    }

    /** A ← 3A² − 2A³, which pushes each eigenvalue towards the nearer of 0 and 1. */
    private void sharpen() {
        matrices.multiply(square, filter, size, 1, filter, size, size, size);
        matrices.multiply(cube, square, size, 1, filter, size, size, size);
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
