package acutance.restore;

import acutance.blur.BlurOperator;
import acutance.blur.Kernel;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;
import acutance.parallel.Workers;
import acutance.prior.Schedule;
import acutance.prior.ScheduledProblem;
import acutance.solver.Solver;
import acutance.sweep.PictureProblem;
import acutance.sweep.Spans;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Builds the problem and the solver that a plan describes. */
record Setup(Memory memory, Workers workers) {
    /**
     * In linear light x may rise to this many times white, and is clipped only when it is shown. A glint that the blur spread
     * out was often brighter than white, and held to white it would come back as a row of dark echoes.
     */
    private static final double BRIGHTEST_LIGHT = 100;

    /** The same in stored values, where a page's white is taken to be white and no more. */
    private static final double BRIGHTEST_STORED = 4;

    /** For a region, with enough around it that it comes out as it would in the whole picture. */
    Restoration start(Picture input, Plan plan, @Nullable Picture truth, Region region) {
        RestoreSettings settings = plan.settings();
        WorkingForm form = plan.form();
        Kernel kernel = plan.kernel();
        Region frame = inside(region, input).grown(16 + 2 * Math.max(kernel.width(), kernel.height()), input.bounds());
        BlurOperator blur = new BlurOperator(kernel, frame.width(), frame.height(), plan.boundary());
        int channels = form.gray() ? 1 : input.channels();
        Schedule schedule = plan.schedule();
        // Besides the solve: the result, and a copy of the input where it has to be converted.
        int copies = form.linear() || form.gray() || input.alpha() != null ? 2 : 1;
        int weights = plan.isWeighted() ? PictureProblem.weightPlanes(channels, form.linear()) : 0;
        memory.require(blur, channels, schedule.extraPlanes(channels) + weights, copies * channels, workers);

        WorkingForm asked = new WorkingForm(settings.gray(), false);
        Picture original =
                truth == null ? null : asked.shown(Quality.matched(input, truth).crop(region));
        Believed believed = Believed.of(input, frame, plan.overlays(), form);
        Picture data = form.enter(believed.picture());
        PictureProblem problem = new PictureProblem(
                blur,
                data,
                first(plan.leavesAlone() ? Start.INPUT : settings.start(), data),
                plan.isWeighted() ? plan.camera(believed.ignored()) : null,
                settings.order(),
                Spans.best(),
                workers);
        if (plan.isWeighted() && (form.linear() || !plan.isMostlyWhite())) {
            problem.allowAboveWhite(form.linear() ? BRIGHTEST_LIGHT : BRIGHTEST_STORED);
        }
        long unknowns = (long) channels * frame.width() * frame.height();
        Solver solver = new Solver(
                new ScheduledProblem(problem, schedule, plan.settledPull(unknowns), workers),
                plan.solverSettings(unknowns));
        Region wanted = new Region(region.x() - frame.x(), region.y() - frame.y(), region.width(), region.height());
        float[] alpha = input.alpha() == null ? null : input.crop(region).alpha();
        Believed asItCame = believed.kept().isEmpty()
                ? believed
                : new Believed(form.shown(input.crop(frame)), believed.ignored(), believed.kept());
        return new Restoration(
                plan,
                solver,
                new ResultView(problem, form, settings.gray() ? 1 : input.channels(), asItCame, wanted, alpha),
                original,
                workers);
    }

    private static Picture first(Start start, Picture data) {
        if (start == Start.INPUT) {
            return data;
        }
        float[] flat = new float[data.width() * data.height()];
        Arrays.fill(flat, start == Start.WHITE ? 1 : 0);
        return data.mapPlanes(plane -> flat);
    }

    static Region inside(Region region, Picture picture) {
        if (!picture.bounds().contains(region)) {
            throw new IllegalArgumentException("the region reaches outside the " + picture.width() + " x "
                    + picture.height() + " picture; choose one inside it");
        }
        return region;
    }
}
