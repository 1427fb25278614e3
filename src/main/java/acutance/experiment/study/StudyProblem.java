package acutance.experiment.study;

import acutance.blur.BlurOperator;
import acutance.experiment.Caption;
import acutance.experiment.Iteration;
import acutance.experiment.OmegaChoice;
import acutance.experiment.TestProblem;
import acutance.experiment.chart.Numerals;
import acutance.image.Colour;
import acutance.image.Holes;
import acutance.image.Picture;
import acutance.io.PictureFile;
import acutance.io.ShownRange;
import acutance.numeric.Simd;
import acutance.parallel.Workers;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.restore.Start;
import acutance.solver.Method;
import acutance.solver.Solver;
import acutance.solver.SolverSettings;
import acutance.sweep.Order;
import acutance.sweep.PictureProblem;
import java.util.Arrays;

/**
 * A sharp picture, blurred, and the quadratic that restores it. Every datum counts alike and the box is 0 ≤ x ≤ 1, so the problem
 * is exactly the one that {@link StudySettings#objective} writes out.
 */
public final class StudyProblem implements TestProblem {
    /** Of the noise. It is that of {@code reproduce}, so that the two give the same figures. */
    private static final long SEED = 1;

    private static final int DEPTH = 16;

    /** The minimum is found so many times more closely than a run has to come to it, in at most so many sweeps. */
    private static final double MARGIN = 20;

    private static final int MOST_SWEEPS = 4096;

    final StudySettings settings;
    private final Picture truth;
    private final Picture input;
    private final Workers workers;

    /** The least V; NaN unless the runs race to it. */
    final double minimum;

    /** Finds the minimum too, if the runs are to race to it. Only that can be cancelled: a study's sweeps are short. */
    public StudyProblem(Picture sharp, ShownRange range, StudySettings settings, Workers workers) {
        this.settings = settings;
        this.workers = Workers.of(workers.threads());
        truth = stored(middle(Colour.gray(Holes.opaque(sharp)), settings.side()), range);
        input = stored(
                new Restorer(this.workers).blur(truth, settings.blur(), settings.noise(), SEED), ShownRange.FULL);
        minimum = settings.isRace() ? minimum(workers) : Double.NaN;
    }

    /** Doubles the sweeps until V stands still. A short step would not show that, since slow sweeps are short ones. */
    private double minimum(Workers cancellable) {
        PictureProblem problem = quadratic(Order.SHUFFLED, Start.INPUT);
        Solver solver = new Solver(
                problem, new SolverSettings(new Method.Apsor(RestoreSettings.DEFAULT.wolfe()), MOST_SWEEPS, 0));
        double before = Double.POSITIVE_INFINITY;
        for (int sweep = 1, tested = 16; solver.sweep().isPresent(); sweep++) {
            cancellable.checkCancelled();
            if (sweep == tested) {
                double objective = problem.objective();
                if (before - objective <= objective * settings.distance() / MARGIN) {
                    return objective;
                }
                before = objective;
                tested *= 2;
            }
        }
        throw new IllegalArgumentException("the minimum was not found in " + MOST_SWEEPS
                + " sweeps; regularise more strongly, or stop the runs in another way");
    }

    /** The middle square of this side, after averaging over the largest blocks that leave so many. A smaller side stays. */
    public static Picture middle(Picture gray, int side) {
        int block = Math.max(1, Math.min(gray.width(), gray.height()) / side);
        int width = Math.min(side, gray.width());
        int height = Math.min(side, gray.height());
        int corner = (gray.height() - height * block) / 2 * gray.width() + (gray.width() - width * block) / 2;
        float[] sums = new float[width * height];
        for (int y = 0; y < height * block; y++) {
            for (int x = 0; x < width * block; x++) {
                sums[y / block * width + x / block] += gray.plane(0)[corner + y * gray.width() + x];
            }
        }
        for (int i = 0; i < sums.length; i++) {
            sums[i] /= (float) (block * block);
        }
        return new Picture(width, height, sums);
    }

    /** Spread over the box, and rounded as {@link #file} will store it, so that the files pose the very same problem. */
    private static Picture stored(Picture picture, ShownRange range) {
        float white = (1 << DEPTH) - 1;
        return picture.mapPlanes(plane -> {
            float[] rounded = new float[plane.length];
            for (int i = 0; i < plane.length; i++) {
                float value = (plane[i] - range.black()) / (range.white() - range.black());
                rounded[i] = Math.round(Math.max(0, Math.min(1, value)) * white) / white;
            }
            return rounded;
        });
    }

    /** Any of a study's pictures, ready to be written. */
    public static PictureFile file(Picture picture) {
        return PictureFile.of(picture).withDepth(DEPTH);
    }

    public StudySettings settings() {
        return settings;
    }

    @Override
    public Picture input() {
        return input;
    }

    @Override
    public Picture truth() {
        return truth;
    }

    @Override
    public boolean startsFromInput() {
        return settings.solver().start() == Start.INPUT;
    }

    @Override
    public String caption() {
        return "V = " + settings.objective() + " over 0 ≤ x ≤ 1; " + settings.regularisation() + " · "
                + Caption.size(input.bounds())
                + " · " + Caption.blur(settings.blur()) + " · noise " + Numerals.brief(settings.noise(), 3)
                + " · " + Caption.solver(settings.solver(), settings.boundary()) + " · " + settings.stopping();
    }

    @Override
    public Iteration start(OmegaChoice choice) {
        return new StudyIteration(
                this, quadratic(settings.solver().order(), settings.solver().start()), choice, workers);
    }

    private PictureProblem quadratic(Order order, Start start) {
        float[] flat = new float[input.width() * input.height()];
        Arrays.fill(flat, start == Start.WHITE ? 1 : 0);
        PictureProblem problem = new PictureProblem(
                new BlurOperator(settings.blur().kernel(), input.width(), input.height(), settings.boundary()),
                input,
                start == Start.INPUT ? input : input.mapPlanes(plane -> flat),
                null,
                order,
                Simd.best(),
                workers);
        // The first sweep's weights, so that sweep 0 has its objective too.
        settings.schedule()
                .phases()
                .get(0)
                .regularisers()
                .forEach(first -> first.begin().apply(problem, 0, workers));
        return problem;
    }
}
