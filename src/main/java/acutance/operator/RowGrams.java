package acutance.operator;

import acutance.blur.Axis;
import acutance.blur.Kernel;
import acutance.blur.Separation;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The {@link RowGram} of each row. Rows away from the top and bottom share one, and so do all of a separable kernel's. */
public final class RowGrams {
    /** Up to this size of kernel the top and bottom rows have exact grams, and beyond it {@link CutGrams}. */
    private static final int LARGEST_EXACT = 48;

    private final Kernel kernel;
    private final Grid grid;
    private final @Nullable Separation separable;
    private final RowGram shared;
    private final DataTerm.Band interior;
    private final @Nullable CutGrams cut;
    private final Map<Integer, RowGram> kept = new ConcurrentHashMap<>();

    RowGrams(Kernel kernel, Grid grid) {
        this.kernel = kernel;
        this.grid = grid;
        List<Separation> terms = Separation.of(kernel, 1);
        separable = terms.isEmpty() ? null : terms.get(0);
        cut = separable == null && !isExact(kernel) ? new CutGrams(kernel, grid) : null;
        double[][] rows = new double[kernel.height()][kernel.width()];
        for (int j = 0; j < rows.length; j++) {
            addRow(rows[j], j);
        }
        shared = RowGram.of(separable == null ? rows : new double[][] {separable.across}, grid);
        interior = new DataTerm.Band(shared, separable == null ? 1 : (float) squaredNorm(separable.down));
    }

    /** About the most memory that the grams take, with one under construction on each thread. */
    public static long bytes(Kernel kernel, Grid grid, int threads) {
        // Each of the 2·width border pixels has a band of up to 2·width taps, at 8 bytes a tap, and each phase has one
        // too.
        long width = kernel.width();
        long each = 16 * width * (2 * width + grid.period) + 4L * grid.rowLength;
        long scratch = 8 * width * (width + 2L * kernel.height());
        if (!Separation.of(kernel, 1).isEmpty()) {
            return each + scratch;
        }
        long edgeRows =
                isExact(kernel) ? 2L * kernel.height() * each : 3 * each + 32L * kernel.height() * grid.rowLength;
        return each + edgeRows + threads * scratch;
    }

    /** Whether even a kernel that is not separable has exact grams. */
    public static boolean isExact(Kernel kernel) {
        return Math.max(kernel.width(), kernel.height()) <= LARGEST_EXACT;
    }

    DataTerm.Band of(int y) {
        Axis down = grid.down;
        if (down.isInterior(y)) {
            return interior;
        }
        RowGram known = kept.get(y);
        if (known != null) {
            return new DataTerm.Band(known, 1);
        }
        if (cut != null && down.firstCopy(y) == down.lastCopy(y)) {
            return new DataTerm.Band(kept.computeIfAbsent(y, cut::of), 1);
        }
        // Tap j of a copy at scene row c falls on frame row c + j − centre; these are counted from the first copy's.
        int first = down.firstCopy(y);
        double[][] folded = new double[down.lastCopy(y) - first + down.taps()][separable == null ? kernel.width() : 1];
        for (int copy = first; copy <= down.lastCopy(y); copy++) {
            for (int j = down.firstTap(copy); j <= down.lastTap(copy); j++) {
                if (separable == null) {
                    addRow(folded[copy - first + j], j);
                } else {
                    folded[copy - first + j][0] += separable.down[j];
                }
            }
        }
        if (separable != null) {
            double scale = 0;
            for (double[] weight : folded) {
                scale += weight[0] * weight[0];
            }
            return new DataTerm.Band(shared, (float) scale);
        }
        RowGram gram = RowGram.of(folded, grid);
        kept.put(y, gram);
        return new DataTerm.Band(gram, 1);
    }

    private static double squaredNorm(double[] taps) {
        double sum = 0;
        for (double tap : taps) {
            sum += tap * tap;
        }
        return sum;
    }

    private void addRow(double[] sums, int j) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += kernel.tap(i, j);
        }
    }
}
