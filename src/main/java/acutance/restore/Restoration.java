package acutance.restore;

import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;
import acutance.parallel.Workers;
import acutance.solver.Solver;
import acutance.solver.Stop;
import acutance.solver.SweepReport;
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
    private final Solver solver;
    private final Outlook outlook;
    private final @Nullable Picture truth;
    private final Workers workers;
    private final List<Progress> history = Collections.synchronizedList(new ArrayList<>());

    Restoration(Plan plan, Solver solver, Outlook outlook, @Nullable Picture truth, Workers workers) {
        this.plan = plan;
        this.solver = solver;
        this.outlook = outlook;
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
        return outlook.whole();
    }

    /** Every stride-th pixel of a part of the picture so far, without alpha. */
    public Picture picture(Region region, int stride) {
        return outlook.picture(region, stride);
    }

    /** The same of the residual d − Cx, which has both signs. */
    public Picture residual(Region region, int stride) {
        return outlook.residual(region, stride);
    }
}
