package acutance.restore;

import acutance.blur.BlurOperator;
import acutance.blur.KernelGrid;
import acutance.numeric.SkyLevel;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.parallel.Workers;
import acutance.prior.Schedule;
import acutance.solver.Solver;
import acutance.solver.Stop;
import acutance.solver.SweepReport;
import acutance.sweep.DataWeights;
import acutance.blur.LowRankFilter;
import acutance.sweep.Order;
import acutance.model.PoissonNoise;
import acutance.sweep.PictureProblem;
import acutance.numeric.Simd;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run of the solver, on a frame of the input at one {@link Level}. Most pictures need only one. */
final class Stage implements Solve {
    /**
     * In linear light x may rise to this many times white, and is clipped only when it is shown. A glint that the blur spread out was
     * often brighter than white, and held to white it would come back as a row of dark echoes.
     */
    private static final double BRIGHTEST_LIGHT = 100;

    /** The same in stored values, where a page's white is taken to be white and no more. */
    private static final double BRIGHTEST_STORED = 4;

    /** Counted light has no ceiling to speak of, and is not clipped until it is written. */
    private static final double BRIGHTEST_COUNT = 1e6;

    /** With a kernel that is only roughly right, edges in brighter light than this are mostly its errors: coloured specks in a lamp. */
    private static final double BRIGHTEST_ROUGH_EDGE = 0.5;

    /** The sweeps before this one leave speckle and streaks. */
    private static final int PRESENTABLE = 10;

    final Region frame;
    private final PictureProblem problem;
    private final Picture input;
    private final Plan plan;
    private final Solver solver;
    private final double firstResidual;
    private final int usualSweeps;
    private final int firstPresentable;

    /** See {@link InpaintedInput}. */
    private final BitSet kept;

    private final BitSet ignored;

    /** d, at a reduced level. */
    private final @Nullable Picture reducedData;

    private volatile int sweeps;

    /** @param smaller the unknowns of the level before, if there was one */
    Stage(Picture input, Plan plan, Level level, Region frame, @Nullable Reduced smaller, Workers workers) {
        this.input = input;
        this.plan = plan;
        this.frame = frame;
        WorkingForm form = plan.form();

        InpaintedInput believed = InpaintedInput.of(input, frame, plan.overlays(), form);
        kept = believed.kept();
        ignored = level.squares(believed.ignored(), frame.width());
        Picture data = level.data(believed.picture(), form.linear(), workers);
        Picture start = smaller == null
                ? first(plan.settings().start(), data, level.sharpener(), workers)
                : smaller.enlarged(frame, level.factor(), level.rim(plan.boundary()), workers);
        reducedData = level.factor() > 1 ? data : null;

        boolean weighted = plan.isWeighted() && !(Shortcuts.needsNoWeights(plan) && input.alpha() == null);
        DataWeights camera = weighted
                ? plan.camera(ignored)
                        .withPartlyBurnt(level.partlyBurnt(believed.picture(), plan.storedBurnt(), workers))
                : null;
        KernelGrid kernels = level.kernels();
        Order order = plan.settings().order();
        problem = kernels != null && camera != null
                ? PictureProblem.varying(
                        kernels.from(frame.x() / level.factor(), frame.y() / level.factor()),
                        data,
                        start,
                        camera,
                        order,
                        Simd.best(),
                        workers)
                : new PictureProblem(
                        new BlurOperator(level.kernel(), data.width(), data.height(), plan.boundary()),
                        data,
                        start,
                        camera,
                        order,
                        Simd.best(),
                        workers);
        firstResidual = problem.relativeResidual();
        problem.beginAtRow(frame.y() / level.factor());
        PoissonNoise photons = plan.photons().orElse(null);
        if (photons != null) {
            problem.allowAboveWhite(BRIGHTEST_COUNT);
            if (photons.sky()) {
                problem.keepAbove(SkyLevel.floor(data, Math.max(6, level.kernel().extent() / 2), photons.usual(), workers));
            }
        } else if (plan.isWeighted() && (form.linear() || !plan.isMostlyWhite())) {
            problem.allowAboveWhite(form.linear() ? BRIGHTEST_LIGHT : BRIGHTEST_STORED);
            if (Ground.isNeeded(plan)) {
                problem.keepAbove(Ground.floor(data, level.kernel(), workers));
                problem.overlookEdgesAbove(BRIGHTEST_ROUGH_EDGE);
            }
        }

        long unknowns = (long) data.channels() * data.width() * data.height();
        Schedule schedule = level.schedules().get();

        usualSweeps = plan.usualSweeps(schedule);
        // In an experiment, with no prior or from a blank start, the first sweeps are what one came to see.
        boolean experiment = !plan.isWeighted() || plan.settings().start() != Start.INPUT;
        firstPresentable = experiment || level.sharpener() != null ? 1 : PRESENTABLE;
        solver = Solvers.of(problem, unknowns, schedule, plan, workers);
    }

    private static Picture first(Start start, Picture data, @Nullable LowRankFilter sharpener, Workers workers) {
        if (start == Start.INPUT) {
            return sharpener == null ? data : sharpener.apply(data, workers);
        }
        float[] flat = new float[data.width() * data.height()];
        Arrays.fill(flat, start == Start.WHITE ? 1 : 0);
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
    public int revision() {
        return sweeps;
    }

    @Override
    public boolean isPresentable() {
        return sweeps >= firstPresentable;
    }

    @Override
    public Picture picture(Region region, int stride) {
        return withKept(solved(region, stride), region, stride);
    }

    /** In stored values. */
    Picture solved(Region region, int stride) {
        Picture x = problem.picture(inFrame(region), stride);
        return plan.isCounted() ? x : plan.form().leave(x);
    }

    /** x, for a region of the problem's own unknowns, which count from the corner of its rim. */
    Picture unknowns(Region region) {
        return problem.unknowns(region);
    }

    /** x − d for a region of a reduced level's frame, in stored values. It is 0 where the data are ignored. */
    Picture change(Region region) {
        Picture data = Objects.requireNonNull(reducedData);
        Picture change = CoarseResult.difference(
                plan.form().leave(problem.picture(region, 1)), plan.form().leave(data.sample(region, 1)));
        return replaced(change, region, data.width(), 1, ignored, null);
    }

    /** Gives a sample of the picture the input's own overlays. */
    Picture withKept(Picture sample, Region region, int stride) {
        return kept.isEmpty()
                ? sample
                : replaced(
                        sample,
                        inFrame(region),
                        frame.width(),
                        stride,
                        kept,
                        plan.form().shown(input.sample(region, stride)));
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
