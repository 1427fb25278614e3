package acutance.sweep;

import acutance.model.Tone;
import acutance.numeric.RowLoops;
import acutance.numeric.Simd;
import acutance.operator.Grid;

/**
 * Turns the {@link Penalty}, which is on tones and on all channels together, into one channel's w, p and μ, with the other
 * channels held still. For one thread, which takes rows in order.
 *
 * <p>An edge costs w·ΔᵀPΔ for its differences Δ in the channels, where P weighs brightness by 1 and colour by the stiffness
 * s: row c of PΔ is s·Δ(c) + (1 − s)·mean(Δ). The channel's own part of that is its weight, and the others' part pulls it to
 * change as they do.
 */
final class ChannelPrior {
    private final Grid grid;
    private final Simd simd;
    private final Channel[] channels;
    private final Penalty penalty;
    private final boolean linear;
    private final int channel;
    private final float ownShare;
    private final float otherShare;

    /** The channel's tones in the row and the one below, and the sum of the other channels'. */
    private float[] here;

    private float[] below;
    private float[] othersHere;
    private float[] othersBelow;

    /** The pull along the edges that lead down into the row. */
    private float[] fromAbove;

    private float[] downwards;
    private final float[] rightwards;
    private final float[] beside;
    private final float[] othersBeside;
    private final float[] weights;
    private final float[] slopes;

    ChannelPrior(Grid grid, Simd simd, Channel[] channels, Penalty penalty, boolean linear, int channel) {
        this.grid = grid;
        this.simd = simd;
        this.channels = channels;
        this.penalty = penalty;
        this.linear = linear;
        this.channel = channel;
        otherShare = (1 - penalty.colourStiffness) / channels.length;
        ownShare = penalty.colourStiffness + otherShare;
        here = grid.newRow();
        below = grid.newRow();
        othersHere = grid.newRow();
        othersBelow = grid.newRow();
        fromAbove = grid.newRow();
        downwards = grid.newRow();
        rightwards = grid.newRow();
        beside = grid.newRow();
        othersBeside = grid.newRow();
        weights = grid.newRow();
        slopes = grid.newRow();
    }

    /** Fills these rows of the problem's planes. */
    void fill(int first, int last, Quadratic problem) {
        read(first - 1);
        moveDown(first - 1);
        for (int y = first; y <= last; y++) {
            moveDown(y);
            grid.setRow(problem.down, y, weights);
            grid.takeFromRight(here, beside);
            grid.takeFromRight(othersHere, othersBeside);
            edges(penalty.right, y, beside, othersBeside, rightwards);
            grid.setRow(problem.right, y, weights);
            if (problem.pull != null) {
                grid.takeFromLeft(rightwards, beside);
                netPull(rightwards, beside, downwards, fromAbove, weights);
                grid.setRow(problem.pull, y, weights);
            }
            if (linear && problem.anchorWeights != null) {
                grid.copyRow(problem.anchor, y, beside);
                Tone.secants(here, Tone.fromLight(beside), slopes);
                RowLoops.multiply(slopes, slopes, slopes);
                RowLoops.scale(slopes, problem.mu);
                if (penalty.ownMu != null) {
                    grid.copyRow(penalty.ownMu, y, beside);
                    RowLoops.multiply(slopes, beside, slopes);
                }
                grid.setRow(problem.anchorWeights, y, slopes);
            }
        }
    }

    /** Makes row y the present one, and works out its edges downwards. */
    private void moveDown(int y) {
        float[] spare = here;
        here = below;
        below = spare;
        spare = othersHere;
        othersHere = othersBelow;
        othersBelow = spare;
        spare = fromAbove;
        fromAbove = downwards;
        downwards = spare;
        read(y + 1);
        edges(penalty.down, y, below, othersBelow, downwards);
    }

    private void read(int y) {
        grid.clear(othersBelow);
        for (int c = 0; c < channels.length; c++) {
            float[] row = c == channel ? below : beside;
            grid.copyRow(channels[c].x, y, row);
            if (linear) {
                Tone.fromLight(row);
            }
            if (c != channel) {
                simd.addScaled(othersBelow, 0, row, 0, 1, grid.ones, grid.rowLength);
            }
        }
    }

    /** Leaves the edges' weights in {@link #weights}, and gives each one's pull on its first pixel. */
    private void edges(float[] shared, int y, float[] next, float[] othersNext, float[] pulls) {
        grid.copyRow(shared, y, weights);
        if (linear) {
            Tone.secants(here, next, slopes);
            RowLoops.multiply(weights, slopes, weights);
        }
        pull(weights, otherShare, othersHere, othersNext, pulls);
        RowLoops.scale(weights, ownShare);
        if (linear) {
            RowLoops.multiply(weights, slopes, weights);
        }
    }

    private static void pull(float[] weights, float share, float[] from, float[] to, float[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = share * weights[i] * (to[i] - from[i]);
        }
    }

    private static void netPull(float[] right, float[] left, float[] down, float[] up, float[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = right[i] - left[i] + down[i] - up[i];
        }
    }
}
