package acutance.restore;

import acutance.blur.BlurOperator;
import acutance.blur.Boundary;
import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;
import acutance.parallel.Workers;
import acutance.solver.Solver;
import acutance.sweep.Order;
import acutance.sweep.PictureProblem;
import acutance.sweep.Spans;
import acutance.sweep.WarmUp;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Takes blur out of pictures. {@link #restore} does it in one call; {@link #plan} and {@link #start} give a {@link
 * Restoration} that can be watched and stepped. The result does not depend on the number of threads.
 *
 * <p>Settings that cannot be met, a lack of memory included, are refused with an {@link IllegalArgumentException} whose
 * message is meant for users. When the workers are cancelled, a sweep ends its restoration, and all else throws {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Restorer {
    private final Workers workers;

    public Restorer() {
        this(Workers.allCores());
    }

    public Restorer(Workers workers) {
        this.workers = workers;
    }

    /** Gets the vector code loaded and compiled. Worth calling on a spare thread while a picture is being read. */
    public static void warmUp() {
        WarmUp.run();
    }

    public Picture restore(Picture input, RestoreSettings settings) {
        Restoration restoration = start(input, plan(input, settings), null);
        restoration.run(progress -> {});
        return restoration.picture();
    }

    /** Works out everything automatic, from the whole picture. */
    public Plan plan(Picture input, RestoreSettings settings) {
        Region area = settings.blurRegion();
        return new Planner(input, settings, workers)
                .plan(area == null || settings.psf() != null ? input.bounds() : inside(area, input));
    }

    /** Sets up the whole picture. {@code truth} is the sharp original, if it is known. */
    public Restoration start(Picture input, Plan plan, @Nullable Picture truth) {
        return start(input, plan, truth, input.bounds());
    }

    /** Sets up a region alone, with enough around it that it comes out as it would in the whole picture. */
    public Restoration start(Picture input, Plan plan, @Nullable Picture truth, Region region) {
        RestoreSettings settings = plan.settings();
        WorkingForm form = plan.form();
        Kernel kernel = plan.psf().kernel();
        Region frame = inside(region, input).grown(16 + 2 * Math.max(kernel.width(), kernel.height()), input.bounds());
        BlurOperator blur = new BlurOperator(kernel, frame.width(), frame.height(), plan.boundary());
        int channels = settings.gray() ? 1 : input.channels();
        Schedule schedule = plan.schedule();
        // Besides the solve: the result, and a copy of the input where it has to be converted.
        int copies = form.linear() || form.gray() || input.alpha() != null ? 2 : 1;
        Memory.require(blur, channels, copies * channels + schedule.extraPlanes(channels), workers);

        Picture original =
                truth == null ? null : form.shown(Quality.matched(input, truth).crop(region));
        Picture part = input.crop(frame);
        Picture entered = form.enter(part);
        Optional<Highlights> highlights = settings.prior() == Prior.NONE
                ? Optional.empty()
                : new HighlightFinder(kernel, plan.noise()).find(entered);
        if (highlights.isPresent()) {
            // They have taken a copy of the picture that the first check could not foresee.
            Memory.require(blur, channels, channels + schedule.extraPlanes(channels), workers);
        }
        Picture data = highlights.map(Highlights::cleared).orElse(entered);
        PictureProblem problem = new PictureProblem(
                blur,
                data,
                first(plan.leavesAlone() ? Start.INPUT : settings.start(), data),
                settings.order(),
                Spans.best(),
                workers);
        long unknowns = (long) channels * frame.width() * frame.height();
        Solver solver = new Solver(new ScheduledProblem(problem, schedule, workers), plan.solverSettings(unknowns));
        Region wanted = new Region(region.x() - frame.x(), region.y() - frame.y(), region.width(), region.height());
        float[] alpha = part.alpha() == null ? null : part.crop(wanted).alpha();
        return new Restoration(
                plan, solver, new Outlook(problem, form, highlights.orElse(null), wanted, alpha), original, workers);
    }

    /** Blurs with replicated borders, adds Gaussian noise of this standard deviation, and clamps to 0..1. */
    public Picture blur(Picture sharp, Psf psf, double noise, long seed) {
        if (!(noise >= 0 && noise <= 1)) {
            throw new IllegalArgumentException("noise must lie between 0 and 1, not " + noise);
        }
        int width = sharp.width();
        int height = sharp.height();
        BlurOperator blur = new BlurOperator(psf.kernel(), width, height, Boundary.REPLICATE);
        Memory.require(blur, 1, 2 * sharp.channels(), workers);
        Random random = new Random(seed);
        return Transparency.fill(sharp).mapPlanes(plane -> {
            // With d = x, the residual is x − Cx.
            Picture x = new Picture(width, height, plane);
            PictureProblem problem = new PictureProblem(blur, x, x, Order.SHUFFLED, Spans.best(), workers);
            float[] blurred = problem.residual(x.bounds(), 1).plane(0);
            for (int i = 0; i < blurred.length; i++) {
                double grain = noise > 0 ? noise * random.nextGaussian() : 0;
                blurred[i] = (float) Math.max(0, Math.min(1, plane[i] - blurred[i] + grain));
            }
            return blurred;
        });
    }

    private static Picture first(Start start, Picture data) {
        if (start == Start.INPUT) {
            return data;
        }
        float[] flat = new float[data.width() * data.height()];
        Arrays.fill(flat, start == Start.WHITE ? 1 : 0);
        return data.mapPlanes(plane -> flat);
    }

    private static Region inside(Region region, Picture picture) {
        if (!picture.bounds().contains(region)) {
            throw new IllegalArgumentException("the region reaches outside the " + picture.width() + " x "
                    + picture.height() + " picture; choose one inside it");
        }
        return region;
    }
}
