package acutance.operator;

import acutance.blur.Axis;
import acutance.numeric.Taps;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The entries of CᵀC between the pixels of one row: a band as wide as the kernel, and all that is ever formed of that
 * matrix. With it a row is relaxed pixel by pixel while the residual is read once before and corrected once after.
 *
 * <p>Away from the left and right borders every pixel has the same band. Those near a border have one each.
 */
public final class RowGram {
    /** A pixel near the border: its lane within its phase, and its own band. */
    record Border(int lane, Taps band) {}

    /** ‖column‖² for each pixel of the row. */
    public final float[] norms;

    public final double leastNorm;

    /** Where not null, entry (i, j) of the band is to be multiplied by scales i and j. */
    public final float @Nullable [] scales;

    /** By phase: the common band without its diagonal, and the pixels that it does not fit. */
    final Taps[] bands;

    final Border[][] borders;

    /** One entry of CᵀC, between two unknowns of the row. */
    interface Entries {
        double at(int x, int other);
    }

    /**
     * @param common the entries at distances 0, 1, 2 and so on
     * @param hasOwnBand the pixels that {@code common} does not fit, whose entries are asked for one by one
     */
    RowGram(Grid grid, double[] common, IntPredicate hasOwnBand, Entries entries) {
        scales = null;
        Axis across = grid.across;
        int reach = across.taps() - 1;
        double[] bothSides = new double[2 * reach + 1];
        for (int d = 1; d <= reach; d++) {
            bothSides[reach + d] = common[d];
            bothSides[reach - d] = common[d];
        }
        bands = new Taps[grid.period];
        List<List<Border>> byPhase = new ArrayList<>();
        for (int phase = 0; phase < grid.period; phase++) {
            bands[phase] = band(bothSides, phase, grid);
            byPhase.add(new ArrayList<>());
        }

        norms = new float[grid.rowLength];
        double least = Double.POSITIVE_INFINITY;
        for (int x = across.first(); x <= across.last(); x++) {
            boolean nearBorder = hasOwnBand.test(x);
            double norm = nearBorder ? entries.at(x, x) : common[0];
            int column = grid.column(x);
            norms[column] = (float) norm;
            least = x >= 0 && x < across.size() ? Math.min(least, norm) : least;
            if (nearBorder) {
                double[] own = new double[bothSides.length];
                for (int other = Math.max(across.first(), x - reach);
                        other <= Math.min(across.last(), x + reach);
                        other++) {
                    own[reach + other - x] = other == x ? 0 : entries.at(x, other);
                }
                int phase = column / grid.lanes;
                byPhase.get(phase).add(new Border(column % grid.lanes, band(own, phase, grid)));
            }
        }
        leastNorm = least;
        borders = new Border[grid.period][];
        for (int phase = 0; phase < grid.period; phase++) {
            borders[phase] = byPhase.get(phase).toArray(new Border[0]);
        }
    }

    /** With one band for all pixels. */
    RowGram(Grid grid, Taps[] bands, float[] norms, float[] scales) {
        this.bands = bands;
        this.norms = norms;
        this.scales = scales;
        borders = new Border[grid.period][0];
        leastNorm = IntStream.range(0, grid.across.size())
                .mapToDouble(x -> norms[grid.column(x)])
                .min()
                .orElseThrow();
    }

    /** That of one pixel. */
    public Taps band(int phase, int lane) {
        for (Border border : borders[phase]) {
            if (border.lane == lane) {
                return border.band;
            }
        }
        return bands[phase];
    }

    /** From the kernel's rows as they fall on the frame, cut or folded at the top and bottom. */
    static RowGram of(double[][] kernelRows, Grid grid) {
        Axis across = grid.across;
        int reach = across.taps() - 1;
        double[][] partial = partialProducts(kernelRows, across.taps());
        return new RowGram(
                grid,
                partial[across.taps()],
                x -> x - reach <= across.first() || x + reach >= across.last(),
                (x, other) -> entry(across, partial, x, other));
    }

    /** Entry [i][d] is the sum of k[t]·k[t + d] over the kernel's rows k, and over t &lt; i. */
    static double[][] partialProducts(double[][] kernelRows, int taps) {
        double[][] partial = new double[taps + 1][taps];
        double[] rest = new double[taps];
        for (int i = 0; i < taps; i++) {
            double[] sums = partial[i + 1];
            System.arraycopy(partial[i], 0, sums, 0, taps);
            for (double[] row : kernelRows) {
                double tap = row[i];
                if (tap != 0) {
                    // Copied, since Java vectorises only a loop whose arrays share one index.
                    System.arraycopy(row, i, rest, 0, taps - i);
                    for (int d = 0; d < taps - i; d++) {
                        sums[d] += rest[d] * tap;
                    }
                }
            }
        }
        return partial;
    }

    /** The inner product of two unknowns' columns, over every scene position that each stands for. */
    static double entry(Axis across, double[][] partial, int x, int other) {
        double sum = 0;
        for (int a = across.firstCopy(x); a <= across.lastCopy(x); a++) {
            for (int b = across.firstCopy(other); b <= across.lastCopy(other); b++) {
                int right = Math.max(a, b);
                int distance = Math.abs(a - b);
                if (distance < across.taps()) {
                    sum += partial[across.lastTap(right) + 1][distance] - partial[across.firstTap(right)][distance];
                }
            }
        }
        return sum;
    }

    private static Taps band(double[] entries, int phase, Grid grid) {
        Taps band = Taps.of(entries, 1, -(entries.length / 2), 1);
        for (int t = 0; t < band.offsets.length; t++) {
            band.offsets[t] = grid.shift(phase, band.offsets[t]);
        }
        return band;
    }
}
