package acutance.sweep;

import acutance.blur.Kernel;
import java.util.List;

/** C and Cᵀ for one row of the scene, using whatever structure the kernel has. */
interface RowBlur {
    /** Adds row y of Cᵀr to the work's descent. */
    void gather(float[] residual, int y, RowWork work);

    /** r −= C·s for the work's steps s, taken to lie in row y. Writes only inside the frame. */
    void scatter(float[] residual, int y, RowWork work);

    /** The form with the fewest operations a pixel. */
    static RowBlur of(Kernel kernel, Grid grid, Spans spans) {
        TapBlur taps = new TapBlur(kernel, false, grid, spans);
        TapBlur runs = new TapBlur(kernel, true, grid, spans);
        TapBlur sparse = runs.cost() < taps.cost() ? runs : taps;
        List<Separation> terms = Separation.of(kernel, sparse.cost() / LowRankBlur.termCost(kernel));
        return terms.isEmpty() ? sparse : new LowRankBlur(terms, grid, spans);
    }
}
