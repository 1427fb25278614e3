package acutance.sweep;

import acutance.numeric.Simd;
import acutance.operator.Grid;
import acutance.operator.RowWork;
import acutance.operator.WeightedResidual;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The box-constrained quadratic that one sweep relaxes, for one channel, in the layout of {@link Grid}:
 *
 * <pre>
 * ½Σ vᵢ(Cx − d)ᵢ² + ½Σ wₑ(xᵢ − xⱼ)² − pᵀx + ½Σ μᵢ(x − z)ᵢ² + ½σ‖x‖²
 * </pre>
 */
final class Quadratic extends WeightedResidual {
    final float[] x;

    /** w, for each pixel's edge to the right and downwards. */
    float[] right;

    float[] down;

    /** p; null for none. */
    float @Nullable [] pull;

    /** z. */
    final float[] anchor;

    final float mu;

    /** Each μᵢ; null where they are all {@link #mu}. */
    float @Nullable [] anchorWeights;

    /** σ. */
    final float shift;

    final Floor floor;
    final float ceiling;

    /** With every datum counting alike. */
    Quadratic(Channel channel, Penalty penalty) {
        super(channel.residual);
        x = channel.x;
        anchor = channel.anchor;
        right = penalty.right;
        down = penalty.down;
        mu = penalty.mu;
        anchorWeights = penalty.ownMu;
        shift = penalty.shift;
        floor = channel.floor;
        ceiling = penalty.ceiling;
    }

    /** Scratch space for relaxing its rows. */
    RowWork newWork(Grid grid, double omega) {
        RowWork work = new RowWork(grid, x, right, omega);
        work.ceiling = ceiling;
        return work;
    }

    /** Adds everything but the data term, for the work's row, to its descent and its diagonal. */
    void addPenalty(RowWork work, Grid grid, Simd simd) {
        int start = work.start;
        int lanes = grid.lanes;
        int length = grid.rowLength;
        int inner = length - lanes;
        int above = start - length;
        simd.addEdge(work, 0, length, x, above, down, above);
        simd.addEdge(work, 0, length, x, start + length, down, start);
        simd.addEdge(work, 0, inner, x, start + lanes, right, start);
        simd.addEdge(work, lanes, inner, x, start, right, start);
        // The last phase and the first are neighbours too, one strip apart.
        simd.addEdge(work, inner, lanes, x, start + 1, right, start + inner);
        simd.addEdge(work, 0, lanes, x, start + inner - 1, right, start + inner - 1);
        if (anchorWeights != null) {
            simd.addEdge(work, 0, length, anchor, start, anchorWeights, start);
        } else if (mu > 0) {
            Arrays.fill(work.spare, mu);
            simd.addEdge(work, 0, length, anchor, start, work.spare, 0);
        }
        if (shift > 0) {
            Arrays.fill(work.spare, shift);
            simd.addEdge(work, 0, length, grid.zeros, 0, work.spare, 0);
        }
        if (pull != null) {
            simd.addScaled(work.descent, 0, pull, start, 1, grid.ones, length);
        }
    }
}
