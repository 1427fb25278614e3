package acutance.restore;

import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;
import acutance.parallel.Workers;
import acutance.solver.Solver;
import acutance.solver.Stop;
import acutance.solver.SweepReport;
import acutance.sweep.PictureProblem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A restoration under way, or ended. One thread sweeps; any thread may look at it meanwhile. Made by {@link
 * Restorer#start}.
 */
public final class Restoration {
    private final Plan plan;
    private final PictureProblem problem;
    private final Solver solver;
    private final Workers workers;

    /** The part of the solved frame that was asked for. */
    private final Region wanted;

    private final float @Nullable [] alpha;
    private final @Nullable Picture truth;
    private final List<Progress> history = Collections.synchronizedList(new ArrayList<>());

    Restoration(
            Plan plan,
            PictureProblem problem,
            Solver solver,
            Region wanted,
            float @Nullable [] alpha,
            @Nullable Picture truth,
            Workers workers) {
        this.plan = plan;
        this.problem = problem;
        this.solver = solver;
        this.wanted = wanted;
        this.alpha = alpha;
        this.truth = truth;
        this.workers = workers;
    }

    public Plan plan() {
        return plan;
    }

    /** Makes one sweep. Empty once the restoration has ended. */
    public Optional<Progress> sweep() {
        return solver.sweep().map(this::record);
    }

    /** Sweeps to the end, reporting every sweep. */
    public Stop run(Consumer<Progress> listener) {
        return solver.run(report -> listener.accept(record(report)), workers.cancelled());
    }

    private Progress record(SweepReport report) {
        Progress progress = new Progress(
                report,
                truth == null ? OptionalDouble.empty() : OptionalDouble.of(Quality.relativeError(picture(), truth)));
        history.add(progress);
        return progress;
    }

    /** Why it ended; empty while it goes on. */
    public Optional<Stop> stop() {
        return solver.stop();
    }

    public List<Progress> history() {
        return List.copyOf(history);
    }

    /** A copy of the picture so far, with the input's alpha. */
    public Picture picture() {
        return picture(new Region(0, 0, wanted.width(), wanted.height()), 1).withAlpha(alpha);
    }

    /** Every stride-th pixel of a part of the picture so far, without alpha. */
    public Picture picture(Region region, int stride) {
        return WorkingForm.of(plan.settings()).leave(problem.picture(inFrame(region, stride), stride));
    }

    /** The same of the residual d − Cx, which has both signs. */
    public Picture residual(Region region, int stride) {
        return problem.residual(inFrame(region, stride), stride);
    }

    private Region inFrame(Region region, int stride) {
        Region moved = new Region(wanted.x() + region.x(), wanted.y() + region.y(), region.width(), region.height());
        if (stride < 1 || !wanted.contains(moved)) {
            throw new IllegalArgumentException("the region must lie inside the picture, and the stride be 1 or more");
        }
        return moved;
    }
}
