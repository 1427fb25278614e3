package acutance.operator;

import acutance.blur.Axis;
import acutance.blur.Kernel;
import acutance.blur.Separation;
import acutance.numeric.Simd;
import java.util.List;

/** C and Cᵀ for one row of the scene, using whatever structure the kernel has. */
public interface RowBlur {
    /** Adds row y of Cᵀr to the work's descent. */
    void gather(float[] residual, int y, RowWork work);

    /** Takes v·Cs from the residual, for the work's steps s, taken to lie in row y. Writes only inside the frame. */
    void scatter(WeightedResidual problem, int y, RowWork work);

    /** Sets the work's descent to Cᵀr for a row of unknowns. A replicated pixel collects from every position that it stands for. */
    default void gatherCopies(float[] residual, int y, Grid grid, RowWork work) {
        grid.clear(work.descent);
        for (int copy = grid.down.firstCopy(y); copy <= grid.down.lastCopy(y); copy++) {
            gather(residual, copy, work);
        }
        Axis across = grid.across;
        for (int copy = across.sceneFirst(); copy < across.first(); copy++) {
            work.descent[grid.column(across.first())] += work.descent[grid.column(copy)];
        }
        for (int copy = across.sceneLast(); copy > across.last(); copy--) {
            work.descent[grid.column(across.last())] += work.descent[grid.column(copy)];
        }
    }

    /** The form with the fewest operations a pixel. */
    static RowBlur of(Kernel kernel, Grid grid, Simd simd) {
        TapBlur taps = new TapBlur(kernel, false, grid, simd);
        TapBlur runs = new TapBlur(kernel, true, grid, simd);
        TapBlur sparse = runs.cost() < taps.cost() ? runs : taps;
        List<Separation> terms = Separation.of(kernel, sparse.cost() / LowRankBlur.termCost(kernel));
        return terms.isEmpty() ? sparse : new LowRankBlur(terms, grid, simd);
    }
}
