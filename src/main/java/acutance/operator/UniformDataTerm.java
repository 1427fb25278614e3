package acutance.operator;

import acutance.blur.Axis;
import acutance.blur.Kernel;
import acutance.numeric.Simd;

/** The fast data term, for one kernel over the whole frame: {@link RowBlur} applies it, and rows share {@link RowGrams}. */
public final class UniformDataTerm extends DataTerm {
    private final RowBlur blur;
    private final RowGrams grams;

    public UniformDataTerm(Kernel kernel, Grid grid, Simd simd) {
        super(grid, simd);
        blur = RowBlur.of(kernel, grid, simd);
        grams = new RowGrams(kernel, grid);
    }

    @Override
    public Band band(int y) {
        return grams.of(y);
    }

    @Override
    public void gather(float[] residual, int y, RowWork work) {
        blur.gatherCopies(residual, y, grid, work);
    }

    @Override
    public void scatter(WeightedResidual problem, int y, RowWork work) {
        Axis across = grid.across;
        for (int copy = across.sceneFirst(); copy < across.first(); copy++) {
            work.steps[work.middle + grid.column(copy)] = work.steps[work.middle + grid.column(across.first())];
        }
        for (int copy = across.sceneLast(); copy > across.last(); copy--) {
            work.steps[work.middle + grid.column(copy)] = work.steps[work.middle + grid.column(across.last())];
        }
        for (int copy = grid.down.firstCopy(y); copy <= grid.down.lastCopy(y); copy++) {
            blur.scatter(problem, copy, work);
        }
    }
}
