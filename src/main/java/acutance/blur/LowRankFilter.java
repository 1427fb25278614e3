package acutance.blur;

import acutance.image.Picture;
import acutance.numeric.Simd;
import acutance.numeric.Taps;
import acutance.parallel.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Convolves pictures with a kernel that is nearly a sum of a few {@link Separation separable terms}. Borders are replicated. */
public final class LowRankFilter {
    private static final int ROWS_AT_ONCE = 64;

    private final List<Separation> terms;
    private final int width;
    private final int height;

    /** Makes the terms sum to 1 again, so that a flat picture stays as it is. */
    private final double scale;

    private LowRankFilter(List<Separation> terms, Kernel kernel) {
        this.terms = terms;
        width = kernel.width();
        height = kernel.height();
        double total = 0;
        for (Separation term : terms) {
            total += Arrays.stream(term.across).sum() * Arrays.stream(term.down).sum();
        }
        scale = 1 / total;
    }

    /**
     * Empty if it would take more than so many terms.
     *
     * @param tolerance what may be left out, as a sum of the taps' magnitudes
     */
    public static Optional<LowRankFilter> of(Kernel kernel, int mostTerms, double tolerance) {
        List<Separation> terms = Separation.of(kernel, mostTerms, tolerance);
        return terms.isEmpty() ? Optional.empty() : Optional.of(new LowRankFilter(terms, kernel));
    }

    public Picture apply(Picture picture, Workers workers) {
        return picture.mapPlanes(plane -> {
            float[] filtered = new float[plane.length];
            workers.forEachWith((picture.height() + ROWS_AT_ONCE - 1) / ROWS_AT_ONCE, () -> {
                Block block = new Block(picture.width(), picture.height());
                return index -> block.filter(plane, index * ROWS_AT_ONCE, filtered);
            });
            return filtered;
        });
    }

    /** One thread's copy of some rows, with all that lies within the kernel's reach of them. */
    private final class Block {
        private final Simd simd = Simd.best();
        private final int columns;
        private final int rows;
        private final int stride;
        private final float[] padded;

        /** Each term's pass down, one after another. The pass across then takes all terms in one sum. */
        private final float[] halfway;

        private final float[] line;
        private final Taps[] down = new Taps[terms.size()];
        private final Taps across = new Taps(new int[terms.size() * width], new float[terms.size() * width]);

        Block(int columns, int rows) {
            this.columns = columns;
            this.rows = rows;
            line = new float[Simd.roundedUp(columns)];
            // An odd multiple keeps the rows out of each other's cache sets.
            stride = Simd.roundedUp(line.length + width) | Simd.UNIT;
            padded = new float[(ROWS_AT_ONCE + height) * stride];
            halfway = new float[terms.size() * stride];
            for (int t = 0; t < down.length; t++) {
                down[t] = Taps.of(terms.get(t).down, scale, 1 - height, -stride);
                for (int i = 0; i < width; i++) {
                    across.offsets[t * width + i] = t * stride + width - 1 - i;
                    across.weights[t * width + i] = (float) terms.get(t).across[i];
                }
            }
        }

        void filter(float[] plane, int top, float[] into) {
            int count = Math.min(ROWS_AT_ONCE, rows - top);
            for (int row = 0; row < count + height - 1; row++) {
                pad(plane, Math.max(0, Math.min(rows - 1, top + row - (height - 1) / 2)) * columns, row * stride);
            }
            for (int row = 0; row < count; row++) {
                for (int t = 0; t < down.length; t++) {
                    simd.sum(halfway, t * stride, padded, row * stride, down[t], stride);
                }
                simd.sum(line, 0, halfway, 0, across, line.length);
                System.arraycopy(line, 0, into, (top + row) * columns, columns);
            }
        }

        private void pad(float[] plane, int from, int at) {
            int left = at + (width - 1) / 2;
            Arrays.fill(padded, at, left, plane[from]);
            System.arraycopy(plane, from, padded, left, columns);
            Arrays.fill(padded, left + columns, at + stride, plane[from + columns - 1]);
        }
    }
}
