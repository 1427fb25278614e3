package acutance.sweep;

import acutance.blur.Kernel;
import java.util.List;
import java.util.Optional;

/** C and Cᵀ for one row of the scene, using whatever structure the kernel has. */
interface RowBlur {
    /** Adds row y of Cᵀr to the work's descent. */
    void gather(float[] residual, int y, RowWork work);

    /** r −= C·s for the work's steps s, taken to lie in row y. Writes only inside the frame. */
    void scatter(float[] residual, int y, RowWork work);

    /** The form with the fewest operations a pixel. */
    static RowBlur of(Kernel kernel, Optional<Separation> separable, Grid grid, Spans spans) {
        if (separable.isPresent()) {
            return new LowRankBlur(List.of(separable.get()), grid, spans);
        }
        TapBlur taps = new TapBlur(kernel, false, grid, spans);
        TapBlur runs = new TapBlur(kernel, true, grid, spans);
        TapBlur sparse = runs.cost() < taps.cost() ? runs : taps;
        int affordableRank = sparse.cost() / LowRankBlur.termCost(kernel);
        // A rank this low is rare among kernels that are not separable, and not worth a decomposition to rule out.
        if (affordableRank > 3) {
            List<Separation> terms = Separation.decompose(kernel);
            if (terms.size() <= affordableRank) {
                return new LowRankBlur(terms, grid, spans);
            }
        }
        return sparse;
    }
}
