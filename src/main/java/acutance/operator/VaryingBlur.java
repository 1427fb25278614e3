package acutance.operator;

import acutance.numeric.LaneTaps;
import acutance.numeric.Simd;

/** {@link TapBlur} for a {@link VaryingOperator}: each lane is a strip, and has weights of its own. */
final class VaryingBlur implements RowBlur {
    private final FieldTaps field;

    private final boolean squared;
    private final Grid grid;
    private final Simd simd;

    /** @param squared whether to gather with the square of each tap */
    VaryingBlur(FieldTaps field, boolean squared, Grid grid, Simd simd) {
        this.field = field;
        this.squared = squared;
        this.grid = grid;
        this.simd = simd;
    }

    @Override
    public void gather(float[] residual, int y, RowWork work) {
        RowTaps taps = work.taps(field, y, simd);
        grid.clear(work.wide);
        for (int group = 0; group < field.groups; group++) {
            int lane = group * LaneTaps.WIDTH;
            float[] weights = squared ? taps.squares[group] : taps.weights[group];
            for (int i = 0; i < grid.across.taps(); i++) {
                if (!taps.byColumn[group].isEmpty(i)) {
                    int at = work.middle + lane - (i - grid.across.centre()) * grid.lanes;
                    simd.addByLane(
                            work.wide,
                            at,
                            residual,
                            grid.row(y) + lane,
                            taps.byColumn[group],
                            i,
                            weights,
                            grid.lanes,
                            grid.rowLength);
                }
            }
        }
        work.unwrap(work.wide, simd);
        simd.addScaled(work.descent, 0, work.wide, work.middle, 1, grid.ones, grid.rowLength);
    }

    @Override
    public void scatter(WeightedResidual problem, int y, RowWork work) {
        RowTaps taps = work.taps(field, y, simd);
        work.wrap(work.steps);
        for (int j = grid.down.firstTap(y); j <= grid.down.lastTap(y); j++) {
            if (taps.spread(j, work, simd)) {
                problem.addToResidual(y + j - grid.down.centre(), work.spare, -1, grid, simd);
            }
        }
    }
}
