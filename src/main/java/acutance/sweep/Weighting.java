package acutance.sweep;

import acutance.blur.Kernel;
import acutance.model.Tone;
import acutance.numeric.RowLoops;
import acutance.numeric.Simd;
import acutance.operator.DataTerm;
import acutance.operator.Grid;
import acutance.operator.MeanWeights;
import acutance.operator.RowWork;
import java.util.Arrays;

/**
 * Makes a {@link DataWeights}'s picture a weighted problem. Before each channel's sweep it draws the weights from x as it stands
 * ({@link Misfit}, {@link ChannelPrior}), which gives a {@link Quadratic}. Afterwards it takes the weights off the residual
 * again, and measures the sweep.
 */
final class Weighting {
    final DataWeights camera;
    final MeanWeights meanWeights;

    /** h: see {@link Misfit}. */
    double outlier = Double.POSITIVE_INFINITY;

    /** Where anything is burnt out or light, a pixel's step is reported as at most this. */
    float largestStep = 1;

    private final Grid grid;
    private final Simd simd;
    private final RowBlocks rows;
    private final Channel[] channels;
    private final Penalty penalty;

    /** Each channel's d. */
    final float[][] data;

    /** For the channel being swept. */
    private final float[] weights;

    private final float[] residual;

    /** Its w, p and μ, each made when it is first needed. */
    private final float[][] prior = new float[4][];

    /** @param channels their residuals hold d */
    Weighting(DataWeights camera, Kernel kernel, Channel[] channels, Penalty penalty, DataTerm term, RowBlocks rows) {
        this.camera = camera;
        this.channels = channels;
        this.penalty = penalty;
        simd = term.simd;
        this.rows = rows;
        grid = rows.grid();
        data = new float[channels.length][];
        Arrays.setAll(data, c -> channels[c].residual.clone());
        float[][] planes = rows.newPlanes(2);
        weights = planes[0];
        residual = planes[1];
        meanWeights = term.meanWeights(kernel, weights);
    }

    /** The planes that it takes, with an anchor. */
    static int planes(int channels, boolean linear) {
        return channels + 2 + (linear || channels > 1 ? 3 : 0) + (linear ? 1 : 0);
    }

    Floor floor(int channel) {
        return Floor.under(data[channel], camera, meanWeights, rows, weights);
    }

    Quadratic begin(int channel) {
        Quadratic problem = new Quadratic(channels[channel], penalty);
        problem.weights = weights;
        problem.residual = residual;
        boolean coupled = channels.length > 1 && penalty.colourStiffness != 1;
        boolean ownPrior = coupled || camera.linear();
        if (ownPrior) {
            problem.right = idlePlane(0);
            problem.down = idlePlane(1);
            problem.pull = coupled ? idlePlane(2) : null;
            problem.anchorWeights = camera.linear() && penalty.mu > 0 ? idlePlane(3) : problem.anchorWeights;
        }
        rows.sum(() -> {
            Misfit misfit = new Misfit(grid, camera, channels, data);
            ChannelPrior edges = new ChannelPrior(grid, simd, channels, penalty, camera.linear(), channel);
            return (first, last, unused) -> {
                for (int y = Math.max(0, first); y <= last && y < grid.down.size(); y++) {
                    misfit.weigh(channel, y, outlier, weights, residual);
                }
                if (ownPrior) {
                    edges.fill(first, last, problem);
                }
            };
        });
        return problem;
    }

    /** See {@link Fit#misfit}. The plane is idle between sweeps. */
    float[] meanMisfit() {
        rows.sum(() -> {
            Misfit misfit = new Misfit(grid, camera, channels, data);
            return (first, last, unused) -> {
                for (int y = Math.max(0, first); y <= last && y < grid.down.size(); y++) {
                    grid.setRow(residual, y, misfit.mean(y));
                }
            };
        });
        return residual;
    }

    /** One of the planes that {@link #begin} fills anew. */
    float[] idlePlane(int index) {
        if (prior[index] == null) {
            prior[index] = grid.newPlane();
        }
        return prior[index];
    }

    /**
     * Brings the channel's own residual up to date. The fast sweep's running total of V is not exact under weights, so the
     * slope comes from the sweep's end: ∇V(x)ᵀs = ∇V(x⁺)ᵀs − sᵀAs.
     */
    Totals end(int channel, Quadratic problem, float[] steps, float[] oldResidual) {
        Totals totals = rows.sum(() -> {
            RowWork work = new RowWork(grid, problem.x, problem.right, 1);
            float[] change = grid.newRow();
            float[] other = grid.newRow();
            float[] third = grid.newRow();
            return (first, last, sums) -> {
                for (int y = first; y <= last; y++) {
                    addData(channel, y, oldResidual, sums, change, other, third);
                    double step = sums.addPenalty(problem, y, steps, grid, simd);
                    sums.squaredStep += problem.floor == Floor.ZERO && !camera.linear()
                            ? step
                            : visibleStep(problem.x, steps, y, change, other);
                    work.start = grid.row(y);
                    grid.clear(work.descent);
                    problem.addPenalty(work, grid, simd);
                    sums.slope -= simd.dot(work.descent, 0, steps, work.start, grid.rowLength);
                }
            };
        });
        totals.slope -= totals.curvature;
        return totals;
    }

    private void addData(
            int channel, int y, float[] oldResidual, Totals sums, float[] blurredStep, float[] a, float[] b) {
        int at = grid.row(y);
        int length = grid.rowLength;
        float[] plain = channels[channel].residual;
        grid.copyRow(oldResidual, y, blurredStep);
        simd.addScaled(blurredStep, 0, residual, at, -1, grid.ones, length);
        grid.copyRow(weights, y, a);
        RowLoops.divide(blurredStep, a);
        simd.addScaled(plain, at, blurredStep, 0, -1, grid.ones, length);
        sums.curvature += simd.squaredDistance(blurredStep, 0, grid.zeros, 0, a, 0, length);
        sums.slope -= simd.dot(residual, at, blurredStep, 0, length);
        sums.energy += simd.dot(residual, at, plain, at, length);
        // What is reported is d less what the camera would have recorded: min(Cx, 1).
        grid.copyRow(data[channel], y, a);
        grid.copyRow(plain, y, b);
        RowLoops.subtract(a, b, b);
        RowLoops.limit(b, 1);
        sums.squaredResidual += simd.squaredDistance(a, 0, b, 0, grid.ones, 0, length);
    }

    /** ‖s‖² as it shows: on the tone curve, and up to white. A lamp moves a long way in light without any change on screen. */
    private double visibleStep(float[] x, float[] steps, int y, float[] now, float[] before) {
        grid.copyRow(x, y, now);
        grid.copyRow(steps, y, before);
        RowLoops.subtract(now, before, before);
        RowLoops.limit(now, 1);
        RowLoops.limit(before, 1);
        if (camera.linear()) {
            Tone.fromLight(now);
            Tone.fromLight(before);
        }
        RowLoops.subtract(now, before, now);
        RowLoops.multiply(now, now, now);
        RowLoops.limit(now, largestStep * largestStep);
        return simd.dot(now, 0, grid.ones, 0, grid.rowLength);
    }
}
