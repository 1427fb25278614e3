package acutance.sweep;

import acutance.blur.Axis;
import acutance.blur.BlurOperator;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.parallel.Workers;
import acutance.solver.Problem;
import acutance.solver.SweepResult;
import java.util.function.IntConsumer;

/**
 * Minimise V(x) = ½‖Cx − d‖² + ½Σ wₑ(xᵢ − xⱼ)² + ½μ‖x − z‖² over 0 ≤ x ≤ 1 (or a higher ceiling), for all channels of a picture at once. It
 * keeps d and r = d − Cx, and forms only a band of CᵀC: see {@link RowGram}. At first w and μ are 0; a prior sets them between sweeps.
 */
public final class PictureProblem implements Problem {
    private static final int ROWS_AT_ONCE = 32;

    final Grid grid;
    final Channel[] channels;
    final Penalty penalty;

    private final Spans spans;
    private final Workers workers;
    private final DataTerm dataTerm;
    private final RowSweep rowSweep;
    private final Sweep sweep;

    /** For the channel being swept: s, and r as it was before. */
    private final float[] steps;

    private final float[] oldResidual;
    private final double dataNorm;
    private int sweeps;

    /** {@code start} is as large as the data, and is continued outwards where the boundary is open. */
    public PictureProblem(BlurOperator blur, Picture data, Picture start, Order order, Spans spans, Workers workers) {
        this(
                new UniformDataTerm(blur.kernel(), new Grid(blur.across(), blur.down()), spans),
                blur,
                data,
                start,
                order,
                workers);
    }

    PictureProblem(DataTerm dataTerm, BlurOperator blur, Picture data, Picture start, Order order, Workers workers) {
        this.dataTerm = dataTerm;
        spans = dataTerm.spans;
        this.workers = workers;
        grid = dataTerm.grid;
        penalty = new Penalty(grid);
        steps = grid.newPlane();
        oldResidual = grid.newPlane();
        rowSweep = new RowSweep(dataTerm, penalty, workers);
        sweep = order == Order.SHUFFLED ? rowSweep : new PlainSweep(new PlainDataTerm(blur, grid), penalty, workers);
        channels = new Channel[data.channels()];
        double energy = 0;
        for (int c = 0; c < channels.length; c++) {
            workers.checkCancelled();
            channels[c] = new Channel(grid, data.plane(c));
            energy += load(channels[c], start.plane(c));
        }
        dataNorm = energy > 0 ? Math.sqrt(energy) : 1;
    }

    /** The memory that a problem takes, in bytes, with so many further planes of its own size for a prior. */
    public static long bytes(BlurOperator blur, int channels, int priorPlanes, int threads) {
        Grid grid = new Grid(blur.across(), blur.down());
        return Float.BYTES * grid.planeLength() * (4 + 2L * channels + priorPlanes)
                + RowGrams.bytes(blur.kernel(), grid, threads);
    }

    /** Sets x and r, and returns ‖d‖². */
    private double load(Channel channel, float[] start) {
        Axis across = grid.across;
        int width = across.size();
        int height = grid.down.size();
        Totals totals = sumOverRows((y, sums) -> {
            int row = grid.row(y);
            int from = Math.max(0, Math.min(y, height - 1)) * width;
            grid.write(channel.x, 0, y, start, from, width);
            dataTerm.load(channel, y);
            sums.squaredResidual += dataTerm.squaredResidual(channel, y);
            for (int x = across.first(); x < 0; x++) {
                channel.x[row + grid.column(x)] = start[from];
            }
            for (int x = width; x <= across.last(); x++) {
                channel.x[row + grid.column(x)] = start[from + width - 1];
            }
        });
        rowSweep.subtractBlurred(channel);

        return totals.squaredResidual;
    }

    @Override
    public SweepResult sweep(double omega) {
        sweeps++;
        double objectiveChange = 0;
        Totals totals = new Totals();
        for (Channel channel : channels) {

            objectiveChange += sweep.run(channel, omega, sweeps, steps, oldResidual);
            totals.add(measure(channel));
        }
        return new SweepResult(
                objectiveChange - totals.curvature / 2,
                totals.curvature,
                Math.sqrt(totals.squaredStep),
                (totals.squaredResidual + totals.penalty) / 2,
                Math.sqrt(totals.squaredResidual) / dataNorm);
    }

    Totals measure(Channel channel) {
        return sumOverRows((y, sums) -> sums.addRow(dataTerm, y, channel, steps, oldResidual, penalty));
    }

    /** The least ‖cᵢ‖² inside the frame. The prior is left out since it changes, and the open strip since its norms are near 0. */
    @Override
    public double leastDiagonal() {
        return rowSweep.leastNorm();
    }

    @Override
    public void shift(double sigma) {
        penalty.shift = (float) sigma;
    }

    /** Moves the top of the box from 1. */
    public void setCeiling(double ceiling) {
        penalty.ceiling = (float) ceiling;
    }

    /** Moves x on by β times its movement since the last call, as far as the box allows. The first call only notes x. */
    public void extrapolate(double beta) {
        for (Channel channel : channels) {
            if (channel.earlier == null) {
                channel.earlier = channel.x.clone();
            } else {
                rowSweep.extrapolate(channel, channel.earlier, beta);
            }
        }
    }

    /** Gives every edge the same weight. */
    public void weighEvenly(double weight) {
        float[] right = new float[grid.rowLength];
        float[] down = new float[grid.rowLength];
        spans.addScaled(right, 0, grid.ones, 0, (float) weight, grid.hasRightNeighbour, grid.rowLength);
        spans.addScaled(down, 0, grid.ones, 0, (float) weight, grid.isUnknown, grid.rowLength);
        forEachRow(y -> {
            int row = grid.row(y);
            System.arraycopy(right, 0, penalty.right, row, grid.rowLength);
            System.arraycopy(y < grid.down.last() ? down : grid.zeros, 0, penalty.down, row, grid.rowLength);
        });
    }

    /** Weighs each edge by how flat x is around it now: see {@link EdgeWeights}. */
    public void weighByFlatness(double lambda, double epsilon) {
        int blocks = (grid.down.unknowns() + ROWS_AT_ONCE - 1) / ROWS_AT_ONCE;
        workers.forEachWith(blocks, () -> {
            EdgeWeights weights = new EdgeWeights(grid, channels, penalty, spans, lambda, epsilon);
            return block -> {
                int first = grid.down.first() + block * ROWS_AT_ONCE;
                weights.refresh(first, Math.min(first + ROWS_AT_ONCE - 1, grid.down.last()));
            };
        });
    }

    /** Sets z, a picture as large as {@link #unknowns}, and μ. */
    public void anchor(Picture target, double mu) {
        penalty.mu = (float) mu;
        for (int c = 0; c < channels.length; c++) {
            Channel channel = channels[c];
            float[] plane = target.plane(c);
            if (channel.anchor == channel.x) {
                channel.anchor = grid.newPlane();
            }
            forEachRow(y -> grid.write(
                    channel.anchor,
                    grid.across.first(),
                    y,
                    plane,
                    (y - grid.down.first()) * target.width(),
                    target.width()));
        }
    }

    /** All of x, with the strip outside the frame where the boundary is open. */
    public Picture unknowns() {
        int width = grid.across.unknowns();
        float[][] planes = new float[channels.length][];
        for (int c = 0; c < planes.length; c++) {
            float[] x = channels[c].x;
            float[] plane = new float[width * grid.down.unknowns()];
            forEachRow(y -> grid.read(x, grid.across.first(), y, 1, plane, (y - grid.down.first()) * width, width));
            planes[c] = plane;
        }
        return new Picture(width, grid.down.unknowns(), planes);
    }

    /** Every stride-th pixel of x in a region of the frame. Another thread may call this during a sweep. */
    public Picture picture(Region region, int stride) {
        return sample(false, region, stride);
    }

    /** The same of d − Cx. */
    public Picture residual(Region region, int stride) {
        return sample(true, region, stride);
    }

    private Picture sample(boolean residual, Region region, int stride) {
        int columns = (region.width() + stride - 1) / stride;
        int rows = (region.height() + stride - 1) / stride;
        float[][] planes = new float[channels.length][columns * rows];
        for (int c = 0; c < planes.length; c++) {
            float[] source = residual ? channels[c].residual : channels[c].x;
            for (int row = 0; row < rows; row++) {
                grid.read(source, region.x(), region.y() + row * stride, stride, planes[c], row * columns, columns);
            }
        }
        return new Picture(columns, rows, planes);
    }

    private void forEachRow(IntConsumer body) {
        sumOverRows((y, unused) -> body.accept(y));
    }

    private interface RowSum {
        void add(int y, Totals sums);
    }

    /** Visits every row of unknowns, and adds the sums up in an order that no thread count alters. */
    private Totals sumOverRows(RowSum body) {
        Totals[] blocks = new Totals[(grid.down.unknowns() + ROWS_AT_ONCE - 1) / ROWS_AT_ONCE];
        workers.forEach(blocks.length, block -> {
            blocks[block] = new Totals();
            int first = grid.down.first() + block * ROWS_AT_ONCE;
            for (int y = first; y < first + ROWS_AT_ONCE && y <= grid.down.last(); y++) {
                body.add(y, blocks[block]);
            }
        });
        Totals total = new Totals();
        for (Totals block : blocks) {
            total.add(block);
        }
        return total;
    }
}
