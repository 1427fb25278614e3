package acutance.sweep;

import acutance.blur.BlurOperator;
import acutance.blur.Boundary;
import acutance.blur.KernelGrid;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.Bounds;
import acutance.model.Tone;
import acutance.numeric.RowLoops;
import acutance.numeric.Simd;
import acutance.operator.DataTerm;
import acutance.operator.Grid;
import acutance.operator.PlainDataTerm;
import acutance.operator.RowGrams;
import acutance.operator.UniformDataTerm;
import acutance.operator.VaryingDataTerm;
import acutance.parallel.Workers;
import acutance.solver.Problem;
import acutance.solver.SweepResult;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Minimise V(x) = ½‖Cx − d‖² + ½Σ wₑ(xᵢ − xⱼ)² + ½μ‖x − z‖² over 0 ≤ x ≤ 1 (or a higher ceiling), for all channels of a
 * picture at once. It keeps r = d − Cx, and forms only a band of CᵀC: see {@link RowGram}. At first w and μ are 0; a prior
 * sets them between sweeps. With a {@link DataWeights}, each datum has a weight too: see {@link Weighting}.
 */
public final class PictureProblem implements Problem {
    /** The further planes that a varying blur takes: its norms, its taps and its empty lanes. */
    public static final int VARYING_PLANES = 6;

    final Grid grid;
    final Channel[] channels;
    final Penalty penalty;
    final @Nullable Weighting weighting;

    private final Simd simd;
    private final RowBlocks rows;
    private final GridPictures pictures;
    private final RowSweep rowSweep;
    private final Sweep sweep;
    private final Fit.Kernels kernels;

    /** For the channel being swept: s, and r as it was before. */
    private final float[] steps;

    private final float[] oldResidual;
    private final double dataNorm;
    private int sweeps;
    private int firstColumn;

    /**
     * @param start as large as the unknowns, or as the data. That is continued outwards where the boundary is open
     * @param camera null for every datum to count alike
     */
    public PictureProblem(
            BlurOperator blur,
            Picture data,
            Picture start,
            @Nullable DataWeights camera,
            Order order,
            Simd simd,
            Workers workers) {
        this(
                new UniformDataTerm(blur.kernel(), new Grid(blur.across(), blur.down()), simd),
                blur,
                data,
                start,
                camera,
                order,
                workers);
    }

    /** For a blur that varies over the frame. Its boundary is open. */
    public static PictureProblem varying(
            KernelGrid kernels,
            Picture data,
            Picture start,
            DataWeights camera,
            Order order,
            Simd simd,
            Workers workers) {
        BlurOperator outline = new BlurOperator(kernels.node(0, 0), data.width(), data.height(), Boundary.OPEN);
        return new PictureProblem(
                new VaryingDataTerm(kernels, outline.across(), outline.down(), simd, workers),
                outline,
                data,
                start,
                camera,
                order,
                workers);
    }

    PictureProblem(
            DataTerm dataTerm,
            BlurOperator blur,
            Picture data,
            Picture start,
            @Nullable DataWeights camera,
            Order order,
            Workers workers) {
        simd = dataTerm.simd;
        grid = dataTerm.grid;
        kernels = dataTerm instanceof VaryingDataTerm varying ? varying.kernels::nearest : (x, y) -> blur.kernel();
        rows = new RowBlocks(grid, workers);
        pictures = new GridPictures(rows);
        float[][] planes = rows.newPlanes(4 + 2 * data.channels());
        penalty = new Penalty(planes[0], planes[1]);
        steps = planes[2];
        oldResidual = planes[3];
        channels = new Channel[data.channels()];
        double energy = 0;
        for (int c = 0; c < channels.length; c++) {
            workers.checkCancelled();
            channels[c] = new Channel(planes[4 + 2 * c], planes[5 + 2 * c]);
            pictures.writeUnknowns(start, c, channels[c].x);
            // Cx is taken off below.
            pictures.writeFrame(data.plane(c), channels[c].residual);
            energy += squaredNorm(channels[c].residual);
        }
        dataNorm = energy > 0 ? Math.sqrt(energy) : 1;
        weighting = camera == null ? null : new Weighting(camera, blur.kernel(), channels, penalty, dataTerm, rows);
        rowSweep = new RowSweep(dataTerm, weighting == null ? null : weighting.meanWeights, workers);
        if (order == Order.SHUFFLED) {
            sweep = rowSweep;
        } else if (camera == null && RowGrams.isExact(blur.kernel())) {
            sweep = new NaturalSweep(dataTerm, workers);
        } else {
            sweep = new PlainSweep(
                    new PlainDataTerm(dataTerm instanceof VaryingDataTerm varying ? varying.operator : blur, grid),
                    workers);
        }
        for (Channel channel : channels) {
            rowSweep.subtractBlurred(new Quadratic(channel, penalty));
        }
    }

    /** The memory that a problem takes, in bytes, with so many further planes of its own size for a prior. */
    public static long bytes(BlurOperator blur, int channels, int priorPlanes, int threads) {
        Grid grid = new Grid(blur.across(), blur.down());
        return Float.BYTES * grid.planeLength() * (4 + 2L * channels + priorPlanes)
                + RowGrams.bytes(blur.kernel(), grid, threads);
    }

    /** The further planes that a camera's weights take. */
    public static int weightPlanes(int channels, boolean linear) {
        return Weighting.planes(channels, linear);
    }

    private double squaredNorm(float[] plane) {
        return rows.sum(() -> (first, last, sums) -> {
                    for (int y = first; y <= last; y++) {
                        sums.squaredResidual += simd.dot(plane, grid.row(y), plane, grid.row(y), grid.rowLength);
                    }
                })
                .squaredResidual;
    }

    @Override
    public SweepResult sweep(double omega) {
        sweeps++;
        Totals totals = new Totals();
        for (int c = 0; c < channels.length; c++) {
            Quadratic problem = weighting == null ? new Quadratic(channels[c], penalty) : weighting.begin(c);
            double change = sweep.run(problem, omega, sweeps, steps, oldResidual);
            totals.add(weighting == null ? measure(problem, change) : weighting.end(c, problem, steps, oldResidual));
        }
        return new SweepResult(
                totals.slope,
                totals.curvature,
                Math.sqrt(totals.squaredStep),
                totals.energy / 2,
                Math.sqrt(totals.squaredResidual) / dataNorm);
    }

    /** ‖d − Cx‖ / ‖d‖ as x stands. */
    public double relativeResidual() {
        return Math.sqrt(Arrays.stream(channels)
                        .mapToDouble(channel -> squaredNorm(channel.residual))
                        .sum())
                / dataNorm;
    }

    /** V as x stands, with every datum counting alike. */
    public double objective() {
        return Arrays.stream(channels)
                        .mapToDouble(channel -> measure(new Quadratic(channel, penalty), 0).energy)
                        .sum()
                / 2;
    }

    Totals measure(Quadratic problem, double objectiveChange) {
        Totals totals = rows.sum(() -> (first, last, sums) -> {
            for (int y = first; y <= last; y++) {
                sums.addData(problem, y, oldResidual, grid, simd);
                sums.squaredStep += sums.addPenalty(problem, y, steps, grid, simd);
            }
        });
        totals.slope = objectiveChange - totals.curvature / 2;
        return totals;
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

    /** Says where in a larger picture the frame begins, so that both are treated alike. */
    public void beginAt(int column, int row) {
        firstColumn = column;
        rowSweep.origin = row;
    }

    /**
     * Sets the box. With weights and a ceiling above white, a {@link Floor} is also laid under what is saturated.
     *
     * @param floor of the frame's size; null for 0
     */
    public void setBounds(Bounds bounds, @Nullable Picture floor) {
        penalty.ceiling = (float) bounds.ceiling();
        for (int c = 0; c < channels.length; c++) {
            Floor under = weighting != null && bounds.ceiling() > 1 ? weighting.floor(c) : Floor.ZERO;
            channels[c].floor = floor == null ? under : under.raisedTo(floor.plane(c), rows);
        }
    }

    /** Moves x on by β times its movement since the last call. The first call only notes x. The residual is linear in x, so it moves
     * likewise, with no product with C. As in FISTA, x may leave the box, and the next sweep brings every pixel back.
     */
    public void extrapolate(double beta) {
        for (Channel channel : channels) {
            boolean first = channel.earlier == null;
            float[][] earlier = Objects.requireNonNullElseGet(channel.earlier, () -> rows.newPlanes(2));
            rows.forEach(y -> {
                simd.extrapolate(channel.x, earlier[0], grid.row(y), first ? 0 : (float) beta, grid.rowLength);
                simd.extrapolate(channel.residual, earlier[1], grid.row(y), first ? 0 : (float) beta, grid.rowLength);
            });
            channel.earlier = earlier;
        }
    }

    /** Gives every edge the same weight. */
    public void setEdgeWeights(double weight) {
        float[] right = new float[grid.rowLength];
        float[] down = new float[grid.rowLength];
        simd.addScaled(right, 0, grid.ones, 0, (float) weight, grid.hasRightNeighbour, grid.rowLength);
        simd.addScaled(down, 0, grid.ones, 0, (float) weight, grid.isUnknown, grid.rowLength);
        rows.forEach(y -> {
            int row = grid.row(y);
            System.arraycopy(right, 0, penalty.right, row, grid.rowLength);
            System.arraycopy(y < grid.down.last() ? down : grid.zeros, 0, penalty.down, row, grid.rowLength);
        });
    }

    /** Weighs each edge by how flat x is around it now: see {@link EdgeWeights}. */
    public void updateIrlsWeights(double lambda, double epsilon) {
        float[][] tones = ofChannels(channel -> channel.x);
        if (weighting != null && isInLight()) {
            // These planes are idle between sweeps.
            float[][] idle = {steps, weighting.idlePlane(0), weighting.idlePlane(1)};
            rows.sum(() -> {
                float[] row = grid.newRow();
                return (first, last, unused) -> {
                    for (int y = first; y <= last; y++) {
                        for (int c = 0; c < channels.length; c++) {
                            grid.copyRow(channels[c].x, y, row);
                            RowLoops.multiply(Tone.fromLight(row), grid.isUnknown, row);
                            grid.setRow(idle[c], y, row);
                        }
                    }
                };
            });
            Arrays.setAll(tones, c -> idle[c]);
        }
        rows.sum(() -> {
            EdgeWeights weights = new EdgeWeights(grid, tones, penalty, simd, lambda, epsilon);
            return (first, last, unused) -> weights.refresh(first, last);
        });
    }

    /** Ties the channels' edges together as the camera says. Until then each channel is smoothed alone. */
    public void tieColours() {
        penalty.colourStiffness = weighting == null ? 1 : (float) weighting.camera.colourStiffness();
    }

    /** From now on a misfit of this size counts half, and a larger one less. It needs a camera. */
    public void setCauchyScale(double outlier) {
        if (weighting != null) {
            weighting.outlier = outlier;
        }
    }

    /**
     * From now on no pixel's step is reported as more than this, if anything is burnt out or in light. At the rim of a burnt-out
     * area a few pixels flicker for ever, as their data are believed and doubted in turn.
     */
    public void capReportedSteps(double step) {
        if (weighting != null) {
            weighting.largestStep = (float) step;
        }
    }

    private boolean isInLight() {
        return weighting != null && weighting.camera.linear();
    }

    /** Sets μ, and z from a picture like {@link #unknowns}, which may be overwritten. */
    public void anchor(Picture target, double mu) {
        penalty.mu = (float) mu;
        for (int c = 0; c < channels.length; c++) {
            Channel channel = channels[c];
            if (isInLight()) {
                Tone.toLight(target.plane(c));
            }
            if (channel.anchor == channel.x) {
                channel.anchor = grid.newPlane();
            }
            pictures.writeUnknowns(target, c, channel.anchor);
        }
    }

    /**
     * Moves x to a target over the frame, and makes that z. It needs a camera.
     *
     * @param target like {@link Fit#x}; it is overwritten
     * @param mu each pixel's weight
     */
    public void moveTo(Picture target, float[] mu) {
        penalty.mu = 1;
        penalty.ownMu = grid.newPlane();
        pictures.writeUnknowns(target.withPlanes(mu), 0, penalty.ownMu);
        for (int c = 0; c < channels.length; c++) {
            Channel channel = channels[c];
            if (isInLight()) {
                Tone.toLight(target.plane(c));
            }
            channel.earlier = null;
            channel.anchor = channel.x.clone();
            pictures.writeFrame(target.plane(c), channel.anchor);
            RowLoops.subtract(channel.anchor, channel.x, channel.x);
            rowSweep.subtractBlurred(new Quadratic(channel, penalty));
            System.arraycopy(channel.anchor, 0, channel.x, 0, channel.x.length);
        }
    }

    /** It needs a camera. */
    public Fit fit() {
        Weighting weights = Objects.requireNonNull(weighting);
        Region frame = new Region(0, 0, grid.across.size(), grid.down.size());
        return new Fit(
                toned(picture(frame, 1)),
                toned(pictures.readFrame(weights.data, frame, 1)),
                pictures.readFrame(new float[][] {weights.meanMisfit()}, frame, 1)
                        .plane(0),
                kernels,
                frame.moved(firstColumn, rowSweep.origin));
    }

    private Picture toned(Picture values) {
        return isInLight() ? values.mapPlanes(Tone::fromLight) : values;
    }

    /** All of x as a prior sees it: on the {@link Tone} curve if it is light, and with the strip outside an open frame. */
    public Picture unknowns() {
        return toned(unknowns(new Region(0, 0, grid.across.unknowns(), grid.down.unknowns())));
    }

    /** A region of x as it is, counted from the first unknown. */
    public Picture unknowns(Region region) {
        return pictures.readUnknowns(ofChannels(channel -> channel.x), region);
    }

    /** Every stride-th pixel of x in a region of the frame. Another thread may call this during a sweep. */
    public Picture picture(Region region, int stride) {
        return pictures.readFrame(ofChannels(channel -> channel.x), region, stride);
    }

    /** The same of d − Cx, where Cx is clipped at white as a camera would clip it. */
    public Picture residual(Region region, int stride) {
        Picture residual = pictures.readFrame(ofChannels(channel -> channel.residual), region, stride);
        for (int c = 0; weighting != null && penalty.ceiling > 1 && c < channels.length; c++) {
            float[] data = pictures.readFrame(new float[][] {weighting.data[c]}, region, stride)
                    .plane(0);
            float[] misfits = residual.plane(c);
            for (int i = 0; i < misfits.length; i++) {
                misfits[i] = Math.max(misfits[i], data[i] - 1);
            }
        }
        return residual;
    }

    private float[][] ofChannels(Function<Channel, float[]> plane) {
        return Arrays.stream(channels).map(plane).toArray(float[][]::new);
    }
}
