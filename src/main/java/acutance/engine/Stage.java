package acutance.engine;

import acutance.blur.BlurOperator;
import acutance.blur.Boundary;
import acutance.blur.KernelGrid;
import acutance.blur.LowRankFilter;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.ImagingModel;
import acutance.numeric.Simd;
import acutance.parallel.Workers;
import acutance.solver.Solver;
import acutance.solver.Stop;
import acutance.solver.SweepReport;
import acutance.sweep.DataWeights;
import acutance.sweep.PictureProblem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run of the solver, on a frame of the input at one {@link Level}. Most pictures need only one. */
final class Stage implements Solve {
    /** The sweeps before this one leave speckle and streaks. */
    private static final int PRESENTABLE = 10;

    final Region frame;
    private final PictureProblem problem;
    private final Picture input;
    private final ImagingModel model;
    private final Solver solver;
    private final double firstResidual;
    private final boolean direct;
    private final int usualSweeps;
    private final int firstPresentable;

    /** See {@link InpaintedInput}. */
    private final BitSet kept;

    private final BitSet ignored;

    /** d, at a reduced level. */
    private final @Nullable Picture reducedData;

    private volatile int sweeps;

    /** @param smaller the unknowns of the level before, if there was one */
    Stage(
            Picture input,
            ImagingModel model,
            Recipe recipe,
            Level level,
            Region frame,
            @Nullable Reduced smaller,
            Workers workers) {
        this.input = input;
        this.model = model;
        this.frame = frame;
        Sweeps how = recipe.sweeps();
        Boundary boundary = model.blur().boundary();
        InpaintedInput inpainted = InpaintedInput.of(input, frame, model.overlays(), model.form());
        // With no sweeps the result is the input, so the rims of marks are kept too.
        kept = Objects.equals(how.limit(), 0) ? inpainted.ignored() : inpainted.kept();
        ignored = level.squares(inpainted.ignored(), frame.width());
        Picture data = level.data(inpainted.picture(), model.form(), workers);
        Picture start = smaller == null
                ? first(how.flatStart(), data, level.sharpener(), workers)
                : smaller.enlarged(frame, level.factor(), level.rim(boundary), workers);
        reducedData = level.factor() > 1 ? data : null;
        DataWeights weights = recipe.weights() == null
                ? null
                : recipe.weights()
                        .forPixels(
                                ignored,
                                level.partlyBurnt(inpainted.picture(), (1 + recipe.saturation()) / 2, workers));
        KernelGrid kernels = level.kernels();
        problem = kernels != null && weights != null
                ? PictureProblem.varying(
                        kernels.from(frame.x() / level.factor(), frame.y() / level.factor()),
                        data,
                        start,
                        weights,
                        how.order(),
                        Simd.best(),
                        workers)
                : new PictureProblem(
                        new BlurOperator(level.kernel(), data.width(), data.height(), boundary),
                        data,
                        start,
                        weights,
                        how.order(),
                        Simd.best(),
                        workers);
        firstResidual = problem.relativeResidual();
        problem.beginAt(frame.x() / level.factor(), frame.y() / level.factor());
        problem.setBounds(
                model.bounds(),
                model.bounds().aboveSky()
                        ? SkyFloor.of(
                                data,
                                level.kernel(),
                                Objects.requireNonNull(model.noise().poisson()).usual(),
                                workers)
                        : null);

        direct = level.sharpener() == null;
        usualSweeps = how.usual(level.schedule());
        // In an experiment, with no prior or from a blank start, the first sweeps are what one came to see.
        boolean experiment = !model.weighted() || how.flatStart() != null;
        firstPresentable = experiment || level.sharpener() != null ? 1 : PRESENTABLE;
        solver = how.solver(problem, (long) data.channels() * data.width() * data.height(), level.schedule(), workers);
    }

    private static Picture first(
            @Nullable Float value, Picture data, @Nullable LowRankFilter sharpener, Workers workers) {
        if (value == null) {
            return sharpener == null ? data : sharpener.apply(data, workers);
        }
        float[] flat = new float[data.width() * data.height()];
        Arrays.fill(flat, value);
        return data.mapPlanes(plane -> flat);
    }

    @Override
    public Optional<SweepReport> sweep() {
        Optional<SweepReport> report = solver.sweep();
        report.ifPresent(made -> sweeps = made.sweep());
        return report;
    }

    @Override
    public double firstResidual() {
        return firstResidual;
    }

    @Override
    public Optional<Stop> stop() {
        return solver.stop();
    }

    @Override
    public int expectedSweeps() {
        return usualSweeps;
    }

    @Override
    public double fraction() {
        return stop().isPresent() ? 1 : sweeps / Math.max(usualSweeps, sweeps + 1.0);
    }

    @Override
    public boolean isDirect() {
        return direct;
    }

    @Override
    public int revision() {
        return sweeps;
    }

    @Override
    public boolean isPresentable() {
        return sweeps >= firstPresentable;
    }

    @Override
    public Picture picture(Region region, int stride) {
        return shown(problem.picture(inFrame(region), stride), region, stride);
    }

    /** Of a stage that solves the brightness alone. */
    Picture picture(Region region, ColourResult colour) {
        return shown(
                colour.tinted(
                        problem.picture(inFrame(region), 1),
                        region,
                        model.form().isLight()),
                region,
                1);
    }

    private Picture shown(Picture x, Region region, int stride) {
        return withKept(model.isPoisson() ? x : model.form().leave(x), region, stride);
    }

    /** x, for a region of the problem's own unknowns, which count from the corner of its rim. */
    Picture unknowns(Region region) {
        return problem.unknowns(region);
    }

    /** x − d for a region of a reduced level's frame, in stored values. It is 0 where the data are ignored. */
    Picture change(Region region) {
        Picture data = Objects.requireNonNull(reducedData);
        Picture change = CoarseResult.difference(
                model.form().leave(problem.picture(region, 1)), model.form().leave(data.sample(region, 1)));
        return replaced(change, region, data.width(), 1, ignored, null);
    }

    /** Gives a sample of the picture the input's own overlays. */
    private Picture withKept(Picture sample, Region region, int stride) {
        return kept.isEmpty()
                ? sample
                : replaced(
                        sample,
                        inFrame(region),
                        frame.width(),
                        stride,
                        kept,
                        model.form().shown(input.sample(region, stride)));
    }

    @Override
    public Picture residual(Region region, int stride) {
        return replaced(
                problem.residual(inFrame(region), stride), inFrame(region), frame.width(), stride, ignored, null);
    }

    /** Overwrites some pixels of a sample, from another like it or else with 0. */
    private static Picture replaced(
            Picture sample, Region part, int width, int stride, BitSet pixels, @Nullable Picture source) {
        for (int row = 0; row < sample.height(); row++) {
            int first = (part.y() + row * stride) * width + part.x();
            BitSet line = pixels.get(first, first + part.width());
            for (int x = line.nextSetBit(0); x >= 0; x = line.nextSetBit(x + 1)) {
                int at = row * sample.width() + x / stride;
                for (int c = 0; c < sample.channels() && x % stride == 0; c++) {
                    sample.plane(c)[at] = source == null ? 0 : source.plane(c)[at];
                }
            }
        }
        return sample;
    }

    private Region inFrame(Region region) {
        return region.moved(-frame.x(), -frame.y());
    }
}
