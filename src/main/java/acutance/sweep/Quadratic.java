package acutance.sweep;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The box-constrained quadratic that one sweep relaxes, for one channel, in the layout of {@link Grid}:
 *
 * <pre>
 * ½Σ vᵢ(Cx − d)ᵢ² + ½Σ wₑ(xᵢ − xⱼ)² − pᵀx + ½Σ μᵢ(x − z)ᵢ² + ½σ‖x‖²
 * </pre>
 */
final class Quadratic {
    final float[] x;

    /** v·(d − Cx), which is all that a sweep needs of d. */
    float[] residual;

    /** v: positive in the frame and 0 outside. Null for 1 in the frame. */
    float @Nullable [] weights;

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
        x = channel.x;
        residual = channel.residual;
        anchor = channel.anchor;
        right = penalty.right;
        down = penalty.down;
        mu = penalty.mu;
        shift = penalty.shift;
        floor = channel.floor;
        ceiling = penalty.ceiling;
    }

    /** Adds v·scale·change to row y of the residual. */
    void addToResidual(int y, float[] change, float scale, Grid grid, Spans spans) {
        int at = grid.row(y);
        spans.addScaled(
                residual,
                at,
                change,
                0,
                scale,
                weights == null ? grid.inFrame : weights,
                weights == null ? 0 : at,
                grid.rowLength);
    }

    /** Adds everything but the data term, for the work's row, to its descent and its diagonal. */
    void addPenalty(RowWork work, Grid grid, Spans spans) {
        int start = work.start;
        int lanes = grid.lanes;
        int length = grid.rowLength;
        int inner = length - lanes;
        int above = start - length;
        spans.addEdge(work, 0, length, x, above, down, above);
        spans.addEdge(work, 0, length, x, start + length, down, start);
        spans.addEdge(work, 0, inner, x, start + lanes, right, start);
        spans.addEdge(work, lanes, inner, x, start, right, start);
        // The last phase and the first are neighbours too, one strip apart.
        spans.addEdge(work, inner, lanes, x, start + 1, right, start + inner);
        spans.addEdge(work, 0, lanes, x, start + inner - 1, right, start + inner - 1);
        if (anchorWeights != null) {
            spans.addEdge(work, 0, length, anchor, start, anchorWeights, start);
        } else if (mu > 0) {
            Arrays.fill(work.spare, mu);
            spans.addEdge(work, 0, length, anchor, start, work.spare, 0);
        }
        if (shift > 0) {
            Arrays.fill(work.spare, shift);
            spans.addEdge(work, 0, length, grid.zeros, 0, work.spare, 0);
        }
        if (pull != null) {
            spans.addScaled(work.descent, 0, pull, start, 1, grid.ones, length);
        }
    }
}
