package acutance.operator;

import acutance.blur.VaryingOperator;
import acutance.numeric.LaneTaps;
import acutance.numeric.Simd;

/** {@link LowRankBlur} for a {@link VaryingOperator} whose kernels are separable: one pass across and one down. */
final class TwoPassBlur implements RowBlur {
    private final VaryingOperator operator;
    private final FieldTaps acrossTaps;
    private final FieldTaps downTaps;

    private final boolean squared;
    private final Grid grid;
    private final Simd simd;

    /** @param squared whether to gather with the square of each tap */
    TwoPassBlur(
            VaryingOperator operator, FieldTaps acrossTaps, FieldTaps downTaps, boolean squared, Grid grid, Simd simd) {
        this.operator = operator;
        this.acrossTaps = acrossTaps;
        this.downTaps = downTaps;
        this.squared = squared;
        this.grid = grid;
        this.simd = simd;
    }

    @Override
    public void gather(float[] residual, int y, RowWork work) {
        RowTaps down = work.taps(downTaps, y, simd);
        RowTaps across = work.taps(acrossTaps, operator.passRow(y), simd);
        float[] padded = work.padded();
        int row = 2 * work.middle;
        int centre = grid.down.centre();
        System.arraycopy(grid.zeros, 0, padded, row, grid.rowLength);
        grid.clear(work.wide);
        for (int group = 0; group < downTaps.groups; group++) {
            int lane = group * LaneTaps.WIDTH;
            simd.addByLane(
                    padded,
                    row + lane,
                    residual,
                    grid.row(y) + lane,
                    down.byColumn[group],
                    grid.across.centre(),
                    (squared ? down.squares : down.weights)[group],
                    grid.lanes,
                    grid.rowLength);
            // Each strip's data are spread with its own taps, and so reach out of it on both sides.
            LaneTaps taps = across.backwards[group];
            int first = -taps.offsets[taps.starts[centre + 1] - 1];
            int length = grid.rowLength - taps.offsets[taps.starts[centre]] - first;
            simd.addByLane(
                    work.wide,
                    work.middle + first + lane,
                    padded,
                    row + first + lane,
                    taps,
                    centre,
                    (squared ? across.squares : across.weights)[group],
                    grid.lanes,
                    length);
        }
        work.unwrap(work.wide, simd);
        simd.addScaled(work.descent, 0, work.wide, work.middle, 1, grid.ones, grid.rowLength);
    }

    @Override
    public void scatter(WeightedResidual problem, int y, RowWork work) {
        RowTaps across = work.taps(acrossTaps, operator.passRow(y), simd);
        work.wrap(work.steps);
        across.spread(grid.down.centre(), work, simd);
        RowTaps taps = work.taps(downTaps, y, simd);
        float[] mask = problem.weights == null ? grid.inFrame : problem.weights;
        for (int j = grid.down.firstTap(y); j <= grid.down.lastTap(y); j++) {
            int row = grid.row(y + j - grid.down.centre());
            int maskAt = problem.weights == null ? 0 : row;
            for (int group = 0; group < downTaps.groups; group++) {
                LaneTaps column = taps.byRow[group];
                if (!column.isEmpty(j)) {
                    int lane = group * LaneTaps.WIDTH;
                    simd.subtractByLane(
                            problem.residual,
                            row,
                            work.spare,
                            mask,
                            maskAt,
                            lane,
                            taps.weights[group],
                            column.places[column.starts[j]],
                            grid.lanes,
                            grid.rowLength);
                }
            }
        }
    }
}
