package acutance.operator;

import acutance.numeric.Simd;
import org.jspecify.annotations.Nullable;

/** What the operator needs of the data: the residual and its weights, in the layout of {@link Grid}. */
public class WeightedResidual {
    /** v·(d − Cx), which is all that a sweep needs of d. */
    public float[] residual;

    /** v: positive in the frame and 0 outside. Null for 1 in the frame. */
    public float @Nullable [] weights;

    public WeightedResidual(float[] residual) {
        this.residual = residual;
    }

    /** Adds v·scale·change to row y of the residual. */
    void addToResidual(int y, float[] change, float scale, Grid grid, Simd simd) {
        int at = grid.row(y);
        simd.addScaled(
                residual,
                at,
                change,
                0,
                scale,
                weights == null ? grid.inFrame : weights,
                weights == null ? 0 : at,
                grid.rowLength);
    }
}
