package acutance.sweep;

import acutance.model.Tone;
import acutance.numeric.RowLoops;
import acutance.operator.Grid;
import java.util.BitSet;

/**
 * Weighs one channel's data, a row at a time, from the residuals of all channels as they now stand. For one thread.
 *
 * <p>A pixel's misfit e has an entry for each channel: d − Cx, on the {@link Tone} curve if that is light, or over the noise of its {@link NoiseModel}. Then
 *
 * <ul>
 *   <li>a clipped datum says only "at least this bright", so it counts for next to nothing where Cx is brighter;
 *   <li>the pixel costs eᵀQe, where Q weighs its brightness by 1 and its colour by less;
 *   <li>that is turned down by 1 / (1 + e² / h²), as in Cauchy's loss, since a misfit far beyond the noise is no detail.
 * </ul>
 *
 * The loops run over whole rows with one index, which is what Java vectorises by itself.
 */
final class Misfit {
    /** The factor on the misfit of a datum that is not believed. It is above 0 so that the residual can be recovered. */
    private static final float DOUBT = 1e-3f;

    /** Doubt sets in over this much of excess, so that it does not jump with the rounding. */
    private static final float SURELY_BRIGHTER = 1e-3f;

    private final Grid grid;
    private final DataWeights camera;
    private final Channel[] channels;
    private final float[][] data;
    private final float[] value;
    private final float[] other;
    private final float[] belief;
    private final float[] slope;
    private final float[] sum;
    private final float[] squares;
    private final float[] own;
    private final float[] ownBelief;
    private final float[] ownSlope;
    private final float[] error;

    /** @param data each channel's d */
    Misfit(Grid grid, DataWeights camera, Channel[] channels, float[][] data) {
        this.grid = grid;
        this.camera = camera;
        this.channels = channels;
        this.data = data;
        value = grid.newRow();
        other = grid.newRow();
        belief = grid.newRow();
        slope = grid.ones.clone();
        sum = grid.newRow();
        squares = grid.newRow();
        own = grid.newRow();
        ownBelief = grid.newRow();
        ownSlope = grid.ones.clone();
        error = grid.newRow();
    }

    /** Sets row y of v, and of the weighted residual, for h = {@code outlier}. */
    void weigh(int channel, int y, double outlier, float[] weights, float[] residual) {
        grid.clear(sum);
        grid.clear(squares);
        for (int c = 0; c < channels.length; c++) {
            float[] errors = c == channel ? own : error;
            measure(c, y, errors, c == channel ? ownBelief : belief, c == channel ? ownSlope : slope);
            accumulate(errors, sum, squares);
        }
        // Row c of Qe is trust·e(c) + (1 − trust)·mean(e).
        float trust = (float) camera.colourTrust();
        float share = (1 - trust) / channels.length;
        turnDown(
                squares, (float) (1 / (channels.length * outlier * outlier)), grid.inFrame, ownBelief, ownSlope, value);
        mix(value, own, trust, sum, share, other);
        System.arraycopy(other, 0, residual, grid.row(y), grid.rowLength);
        RowLoops.multiply(ownSlope, ownBelief, own);
        mix(value, own, trust, own, share, other);
        System.arraycopy(other, 0, weights, grid.row(y), grid.rowLength);
    }

    /** The mean of the channels' misfits in row y, each times its belief. The row is overwritten by the next call. */
    float[] mean(int y) {
        grid.clear(sum);
        for (int c = 0; c < channels.length; c++) {
            measure(c, y, error, belief, slope);
            accumulate(error, sum, squares);
        }
        RowLoops.multiply(sum, grid.inFrame, sum);
        RowLoops.scale(sum, 1f / channels.length);
        return sum;
    }

    /** One channel's misfit times its belief, the belief, and the slope of the curve. */
    private void measure(int channel, int y, float[] errors, float[] beliefs, float[] slopes) {
        grid.copyRow(data[channel], y, value);
        grid.copyRow(channels[channel].residual, y, errors);
        float burnt = (float) camera.burnt();
        believe(value, errors, burnt, 1 / (camera.surelyBurnt() - burnt), beliefs);
        int width = grid.across.size();
        BitSet partly = camera.partlyBurnt().get(y * width, (y + 1) * width);
        for (int x = partly.nextSetBit(0); x >= 0; x = partly.nextSetBit(x + 1)) {
            beliefs[grid.column(x)] = Math.max(DOUBT, Math.min(1, 1 + errors[grid.column(x)] / SURELY_BRIGHTER));
        }
        BitSet ignored = camera.ignored().get(y * width, (y + 1) * width);
        for (int x = ignored.nextSetBit(0); x >= 0; x = ignored.nextSetBit(x + 1)) {
            beliefs[grid.column(x)] = DOUBT;
        }
        if (camera.linear()) {
            RowLoops.subtract(value, errors, other);
            Tone.secants(Tone.fromLight(value), Tone.fromLight(other), slopes);
            RowLoops.multiply(errors, slopes, errors);
        } else if (camera.photons() != null) {
            RowLoops.subtract(value, errors, other);
            camera.photons().roots(other, slopes);
            RowLoops.multiply(errors, slopes, errors);
        }
        RowLoops.multiply(errors, beliefs, errors);
    }

    private static void believe(float[] data, float[] residual, float burnt, float steepness, float[] beliefs) {
        for (int i = 0; i < beliefs.length; i++) {
            beliefs[i] = Math.min((data[i] - burnt) * steepness, -residual[i] / SURELY_BRIGHTER);
        }
        for (int i = 0; i < beliefs.length; i++) {
            beliefs[i] = Math.max(DOUBT, Math.min(1, 1 - beliefs[i]));
        }
    }

    private static void accumulate(float[] errors, float[] sum, float[] squares) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += errors[i];
            squares[i] += errors[i] * errors[i];
        }
    }

    private static void turnDown(
            float[] squares, float scale, float[] frame, float[] beliefs, float[] slopes, float[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = frame[i] * beliefs[i] * slopes[i] / (1 + scale * squares[i]);
        }
    }

    private static void mix(float[] factor, float[] a, float aShare, float[] b, float bShare, float[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = factor[i] * (aShare * a[i] + bShare * b[i]);
        }
    }
}
