package acutance.sweep;

import acutance.numeric.Simd;
import acutance.numeric.Taps;
import acutance.operator.Grid;
import acutance.operator.RowWork;
import java.util.Arrays;

/**
 * Reweighting for the edge-keeping prior: wₑ = λ / (Eₑ + ε²)^¾, where Eₑ is the mean of (xᵢ − xⱼ)² over the channels
 * and over the 3 × 3 parallel edges around e. One weight serves all channels, so colours change in the same places.
 *
 * <p>Total variation is the power ½ of one edge alone. The steeper power keeps strong edges stronger, and the mean keeps
 * it from turning texture into terraces.
 */
final class EdgeWeights {
    private static final double[] ALONG = {0.25, 0.5, 0.25};
    private static final double[] BESIDE = {1 / 3.0, 1 / 3.0, 1 / 3.0};

    private final Grid grid;
    private final float[][] channels;
    private final Penalty penalty;
    private final Simd simd;
    private final float lambda;
    private final float[] squaredEpsilon;
    private final RowWork work;

    /** The squared differences of the last three rows; row y is at y mod 3. */
    private final float[][] squares;

    EdgeWeights(Grid grid, float[][] channels, Penalty penalty, Simd simd, double lambda, double epsilon) {
        this.grid = grid;
        this.channels = channels;
        this.penalty = penalty;
        this.simd = simd;
        this.lambda = (float) lambda;
        squaredEpsilon = new float[grid.rowLength];
        Arrays.fill(squaredEpsilon, (float) (epsilon * epsilon));
        work = new RowWork(grid, channels[0], penalty.right, 1);
        squares = new float[3][grid.rowLength];
    }

    /** Sets the weights of the edges that leave these rows, to the right and downwards. */
    void refresh(int first, int last) {
        refresh(first, last, true);
        refresh(first, Math.min(last, grid.down.last() - 1), false);
    }

    private void refresh(int first, int last, boolean rightwards) {
        float[] exists = rightwards ? grid.hasRightNeighbour : grid.isUnknown;
        double[] down = rightwards ? BESIDE : ALONG;
        Taps across = Taps.of(rightwards ? ALONG : BESIDE, 1, -1, grid.lanes);
        square(first - 1, rightwards);
        square(first, rightwards);
        for (int y = first; y <= last; y++) {
            square(y + 1, rightwards);
            System.arraycopy(squaredEpsilon, 0, work.wide, work.middle, grid.rowLength);
            for (int j = 0; j < 3; j++) {
                float[] row = squares[Math.floorMod(y + j - 1, 3)];
                simd.addScaled(work.wide, work.middle, row, 0, (float) down[j], exists, grid.rowLength);
            }
            work.wrap(work.wide);
            simd.sum(work.spare, 0, work.wide, work.middle, across, grid.rowLength);
            simd.inversePower(
                    rightwards ? penalty.right : penalty.down, grid.row(y), work.spare, lambda, exists, grid.rowLength);
        }
    }

    private void square(int y, boolean rightwards) {
        float[] row = squares[Math.floorMod(y, 3)];
        grid.clear(row);
        if (y < grid.down.first() || y > grid.down.last() - (rightwards ? 0 : 1)) {
            return;
        }
        float share = 1f / channels.length;
        int start = grid.row(y);
        int inner = grid.rowLength - grid.lanes;
        for (float[] channel : channels) {
            if (rightwards) {
                simd.addSquaredDifference(row, 0, channel, start, grid.lanes, share, inner);
                simd.addSquaredDifference(row, inner, channel, start + inner, 1 - inner, share, grid.lanes);
            } else {
                simd.addSquaredDifference(row, 0, channel, start, grid.rowLength, share, grid.rowLength);
            }
        }
    }
}
