package acutance.operator;

import acutance.blur.Kernel;
import acutance.blur.Separation;
import acutance.numeric.Simd;
import acutance.numeric.Taps;
import java.util.ArrayList;
import java.util.List;

/** A kernel that is a sum of a few separable terms, such as any Gaussian: one pass down and one across for each. */
public final class LowRankBlur implements RowBlur {
    private record Term(Separation factors, Taps gatherDown, Taps gatherAcross, Taps scatterAcross) {}

    private final Grid grid;
    private final Simd simd;
    private final List<Term> terms = new ArrayList<>();

    LowRankBlur(List<Separation> separations, Grid grid, Simd simd) {
        this.grid = grid;
        this.simd = simd;
        for (Separation term : separations) {
            terms.add(new Term(
                    term,
                    Taps.of(term.down, 1, -grid.down.centre(), grid.rowLength),
                    Taps.of(term.across, 1, -grid.across.centre(), grid.lanes),
                    Taps.of(term.across, -1, -grid.across.centre(), -grid.lanes)));
        }
    }

    /** Vector operations for one term, in the units of {@link TapBlur#cost}. */
    static int termCost(Kernel kernel) {
        return kernel.width() + 2 * kernel.height() + 4;
    }

    @Override
    public void gather(float[] residual, int y, RowWork work) {
        for (Term term : terms) {
            simd.sum(work.wide, work.middle, residual, grid.row(y), term.gatherDown, grid.rowLength);
            work.wrap(work.wide);
            simd.sum(work.spare, 0, work.wide, work.middle, term.gatherAcross, grid.rowLength);
            simd.addScaled(work.descent, 0, work.spare, 0, 1, grid.ones, grid.rowLength);
        }
    }

    @Override
    public void scatter(WeightedResidual problem, int y, RowWork work) {
        work.wrap(work.steps);
        for (Term term : terms) {
            simd.sum(work.spare, 0, work.steps, work.middle, term.scatterAcross, grid.rowLength);
            for (int j = grid.down.firstTap(y); j <= grid.down.lastTap(y); j++) {
                problem.addToResidual(y + j - grid.down.centre(), work.spare, (float) term.factors.down[j], grid, simd);
            }
        }
    }
}
