package acutance.operator;

import acutance.blur.Kernel;
import acutance.numeric.Taps;
import java.util.Arrays;

/**
 * Small stand-ins for the {@link RowGram grams} of a wide kernel's top and bottom rows, where the frame cuts the kernel. The exact
 * ones would take memory as the cube of its size.
 *
 * <p>The common band and the norms are exact, and are sums over the kernel's rows that fall in the frame. Only the pixels in the
 * frame's corners lose their own bands. They get the common one, scaled to their norms as {@link RowSweep} does for weights.
 */
final class CutGrams {
    private final Grid grid;

    /** Summed over the kernel's first j rows: the products at each distance, and each unknown's ‖column‖². */
    private final double[][] products;

    private final double[][] norms;

    /** By phase, for distances from −reach to reach. */
    private final int[][] offsets;

    CutGrams(Kernel kernel, Grid grid) {
        this.grid = grid;
        int taps = kernel.width();
        products = new double[kernel.height() + 1][taps];
        norms = new double[kernel.height() + 1][grid.across.unknowns()];
        double[] row = new double[taps];
        for (int j = 0; j < kernel.height(); j++) {
            for (int i = 0; i < taps; i++) {
                row[i] = kernel.tap(i, j);
            }
            double[][] partial = RowGram.partialProducts(new double[][] {row}, taps);
            for (int d = 0; d < taps; d++) {
                products[j + 1][d] = products[j][d] + partial[taps][d];
            }
            for (int i = 0, x = grid.across.first(); i < norms[j].length; i++, x++) {
                norms[j + 1][i] = norms[j][i] + RowGram.entry(grid.across, partial, x, x);
            }
        }
        offsets = new int[grid.period][2 * taps - 1];
        for (int phase = 0; phase < grid.period; phase++) {
            for (int t = 0; t < 2 * taps - 1; t++) {
                offsets[phase][t] = grid.shift(phase, t - taps + 1);
            }
        }
    }

    /** For a row that stands for no other. */
    RowGram of(int y) {
        int from = grid.down.firstTap(y);
        int to = grid.down.lastTap(y) + 1;
        int reach = grid.across.taps() - 1;
        float[] band = new float[2 * reach + 1];
        for (int d = 1; d <= reach; d++) {
            band[reach + d] = (float) (products[to][d] - products[from][d]);
            band[reach - d] = band[reach + d];
        }
        double common = products[to][0] - products[from][0];
        float[] own = grid.newRow();
        float[] scales = grid.newRow();
        for (int i = 0; i < norms[to].length; i++) {
            int column = grid.column(grid.across.first() + i);
            own[column] = (float) Math.max(0, norms[to][i] - norms[from][i]);
            scales[column] = common > 0 ? (float) Math.sqrt(own[column] / common) : 0;
        }
        return new RowGram(
                grid, Arrays.stream(offsets).map(steps -> new Taps(steps, band)).toArray(Taps[]::new), own, scales);
    }
}
