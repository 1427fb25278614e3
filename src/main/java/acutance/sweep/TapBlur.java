package acutance.sweep;

import acutance.blur.Kernel;

/**
 * A kernel applied by its non-zero taps, as suits a streak or a camera shake.
 *
 * <p>A kernel made of runs of equal taps, such as a disk, has few non-zero <em>differences</em> kᵢ − kᵢ₊₁: only the ends
 * of the runs. It is applied as those and one running sum along the row, so the work follows its outline, not its area.
 */
final class TapBlur implements RowBlur {
    private static final int RUNNING_SUM_COST = 12;

    private final Grid grid;
    private final Spans spans;
    private final boolean byRuns;

    /** Column c of the taps lies c + firstColumn to the right of the pixel. */
    private final int firstColumn;

    private final Taps[] columns;
    private final Taps[] rows;

    TapBlur(Kernel kernel, boolean byRuns, Grid grid, Spans spans) {
        this.grid = grid;
        this.spans = spans;
        this.byRuns = byRuns;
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
        columns = new Taps[byColumn.length];
        for (int c = 0; c < columns.length; c++) {
            columns[c] = Taps.of(byColumn[c], 1, -grid.down.centre(), grid.rowLength);
        }
        // The running sum's transpose is the row's total less the sum one pixel earlier, and the total cancels
        // because each row of differences adds up to 0. Hence the other sign, and the extra pixel.
        rows = new Taps[byRow.length];
        for (int j = 0; j < rows.length; j++) {
            rows[j] = Taps.of(byRow[j], byRuns ? 1 : -1, firstColumn + extra, -grid.lanes);
        }
    }

    /** Vector operations for one gather or scatter of one vector of pixels. */
    int cost() {
        int cost = columns.length + rows.length + (byRuns ? RUNNING_SUM_COST : 0);
        for (Taps row : rows) {
            cost += row.weights.length;
        }
        return cost;
    }

    @Override
    public void gather(float[] residual, int y, RowWork work) {
        grid.clear(work.wide);
        for (int c = 0; c < columns.length; c++) {
            if (!columns[c].isEmpty()) {
                spans.sum(work.spare, 0, residual, grid.row(y), columns[c], grid.rowLength);
                spans.addScaled(
                        work.wide,
                        work.middle - (c + firstColumn) * grid.lanes,
                        work.spare,
                        0,
                        1,
                        grid.ones,
                        grid.rowLength);
            }
        }
        work.unwrap(work.wide, spans);
        if (byRuns) {
            runningSum(work);
        }
        spans.addScaled(work.descent, 0, work.wide, work.middle, 1, grid.ones, grid.rowLength);
    }

    @Override
    public void scatter(float[] residual, int y, RowWork work) {
        System.arraycopy(work.steps, work.middle, work.wide, work.middle, grid.rowLength);
        if (byRuns) {
            runningSum(work);
        }
        work.wrap(work.wide);
        for (int j = grid.down.firstTap(y); j <= grid.down.lastTap(y); j++) {
            if (!rows[j].isEmpty()) {
                spans.sum(work.spare, 0, work.wide, work.middle, rows[j], grid.rowLength);
                spans.addScaled(
                        residual, grid.row(y + j - grid.down.centre()), work.spare, 0, 1, grid.inFrame, grid.rowLength);
            }
        }
    }

    /** Sums the wide row from the left: within each strip, and then the strips before it. */
    private void runningSum(RowWork work) {
        float[] row = work.wide;
        int last = work.middle + grid.rowLength - grid.lanes;
        for (int at = work.middle; at < last; at += grid.lanes) {
            spans.addScaled(row, at + grid.lanes, row, at, 1, grid.ones, grid.lanes);
        }
        double before = 0;
        for (int lane = 0; lane < grid.lanes; lane++) {
            work.spare[lane] = (float) before;
            before += row[last + lane];
        }
        for (int at = work.middle; at <= last; at += grid.lanes) {
            spans.addScaled(row, at, work.spare, 0, 1, grid.ones, grid.lanes);
        }
    }
}
