package acutance.operator;

import acutance.blur.Kernel;
import acutance.numeric.Simd;
import acutance.numeric.Taps;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A kernel applied by its non-zero taps, as suits a streak or a camera shake.
 *
 * <p>A kernel made of runs of equal taps, such as a disk, has few non-zero <em>differences</em> kᵢ − kᵢ₊₁: only the ends
 * of the runs. It is applied as those and one running sum along the row, so the work follows its outline, not its area.
 */
public final class TapBlur implements RowBlur {
    /**
     * A row or a column of taps that is not all zero. A disk's come in mirrored pairs, and the second of a pair reuses the
     * first one's sum.
     *
     * @param taps null where they are the previous line's, times the sign
     */
    private record Line(int index, @Nullable Taps taps, float sign) {}

    private static final int RUNNING_SUM_COST = 12;
    private static final int CACHED_FLOATS = 4096;

    private final Grid grid;
    private final Simd simd;
    private final boolean byRuns;

    /** Column c of the taps lies c + firstColumn to the right of the pixel. */
    private final int firstColumn;

    /** The gather takes so many pixels through all columns at a time, so that the residual is read from the nearest cache. */
    private final int stretch;

    private final List<Line> columns;
    private final List<Line> rows;

    TapBlur(Kernel kernel, boolean byRuns, Grid grid, Simd simd) {
        this.grid = grid;
        this.simd = simd;
        this.byRuns = byRuns;
        stretch = Math.max(2, CACHED_FLOATS / kernel.height() / 64) * 64;
        int extra = byRuns ? 1 : 0;
        firstColumn = -grid.across.centre() - extra;
        double[][] byRow = new double[kernel.height()][kernel.width() + extra];
        double[][] byColumn = new double[kernel.width() + extra][kernel.height()];
        for (int j = 0; j < byRow.length; j++) {
            for (int c = 0; c < byColumn.length; c++) {
                double tap = c < kernel.width() ? kernel.tap(c, j) : 0;
                byRow[j][c] = byRuns ? (c > 0 ? kernel.tap(c - 1, j) : 0) - tap : tap;
                byColumn[c][j] = byRow[j][c];
            }
        }
        columns = lines(byColumn, line -> Taps.of(line, 1, -grid.down.centre(), grid.rowLength));
        // The running sum's transpose is the row's total less the sum one pixel earlier, and the total cancels
        // because each row of differences adds up to 0. Hence the other sign, and the extra pixel.
        rows = lines(byRow, line -> Taps.of(line, byRuns ? 1 : -1, -grid.across.centre(), -grid.lanes));
    }

    private static List<Line> lines(double[][] weights, Function<double[], Taps> tapsOf) {
        List<Line> lines = new ArrayList<>();
        for (int i = 0, mirror = weights.length - 1; i <= mirror; i++, mirror--) {
            float sign = isMultiple(weights[mirror], weights[i], 1) ? 1 : -1;
            Taps taps = tapsOf.apply(weights[i]);
            if (!taps.isEmpty()) {
                lines.add(new Line(i, taps, 1));
            }
            Taps mirrored = tapsOf.apply(weights[mirror]);
            if (mirror > i && !mirrored.isEmpty()) {
                boolean same = !taps.isEmpty() && isMultiple(weights[mirror], weights[i], sign);
                lines.add(same ? new Line(mirror, null, sign) : new Line(mirror, mirrored, 1));
            }
        }
        return lines;
    }

    private static boolean isMultiple(double[] line, double[] other, float factor) {
        for (int i = 0; i < line.length; i++) {
            if (Math.abs(line[i] - factor * other[i]) > 1e-15) {
                return false;
            }
        }
        return true;
    }

    /** Vector operations for one gather or scatter of one vector of pixels. */
    int cost() {
        int cost = columns.size() + rows.size() + (byRuns ? RUNNING_SUM_COST : 0);
        for (Line row : rows) {
            cost += row.taps == null ? 0 : row.taps.weights.length;
        }
        return cost;
    }

    @Override
    public void gather(float[] residual, int y, RowWork work) {
        grid.clear(work.wide);
        for (int from = 0; from < grid.rowLength; from += stretch) {
            int length = Math.min(stretch, grid.rowLength - from);
            for (Line column : columns) {
                if (column.taps != null) {
                    simd.sum(work.spare, 0, residual, grid.row(y) + from, column.taps, length);
                }
                int at = work.middle + from - (column.index + firstColumn) * grid.lanes;
                simd.addScaled(work.wide, at, work.spare, 0, column.sign, grid.ones, length);
            }
        }
        work.unwrap(work.wide, simd);
        if (byRuns) {
            runningSum(work);
        }
        simd.addScaled(work.descent, 0, work.wide, work.middle, 1, grid.ones, grid.rowLength);
    }

    @Override
    public void scatter(WeightedResidual problem, int y, RowWork work) {
        System.arraycopy(work.steps, work.middle, work.wide, work.middle, grid.rowLength);
        if (byRuns) {
            runningSum(work);
        }
        work.wrap(work.wide);
        for (Line row : rows) {
            if (row.taps != null) {
                simd.sum(work.spare, 0, work.wide, work.middle, row.taps, grid.rowLength);
            }
            int lit = y + row.index - grid.down.centre();
            if (lit >= 0 && lit < grid.down.size()) {
                problem.addToResidual(lit, work.spare, row.sign, grid, simd);
            }
        }
    }

    /** Sums the wide row from the left: within each strip, and then the strips before it. */
    private void runningSum(RowWork work) {
        float[] row = work.wide;
        int last = work.middle + grid.rowLength - grid.lanes;
        for (int at = work.middle; at < last; at += grid.lanes) {
            simd.addScaled(row, at + grid.lanes, row, at, 1, grid.ones, grid.lanes);
        }
        double before = 0;
        for (int lane = 0; lane < grid.lanes; lane++) {
            work.spare[lane] = (float) before;
            before += row[last + lane];
        }
        for (int at = work.middle; at <= last; at += grid.lanes) {
            simd.addScaled(row, at, work.spare, 0, 1, grid.ones, grid.lanes);
        }
    }
}
