package acutance.identify;

import acutance.blind.BlurSearch;
import acutance.blind.RollSearch;
import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.image.Region;
import acutance.observe.Observation;
import acutance.parallel.Workers;
import acutance.solver.SweepReport;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Passes a search's progress on. How long a roll takes is not known beforehand, so each of its steps counts as a share of what is left. */
final class SearchWatcher implements BlurSearch.Listener {
    /** Of the progress that is shown. The rest is kept for the search for a roll. */
    private static final double UNIFORM_SHARE = 0.7;

    private static final double ROLL_STEP = 1 / 60.0;

    private final BlurSearch.Listener listener;
    private final @Nullable Consumer<Ranking.Rated> early;
    private final double share;

    /** What the listener last heard. */
    private double progress;

    private boolean offered;
    private @Nullable Kernel forming;
    private List<SweepReport> formingSweeps = List.of();

    /** @param early is given a first blur that is trusted, if the search is a long one; null if nobody would look at it */
    SearchWatcher(BlurSearch.Listener listener, @Nullable Consumer<Ranking.Rated> early, boolean mayRoll) {
        this.listener = listener;
        this.early = early;
        share = mayRoll ? UNIFORM_SHARE : 1;
    }

    /** For a search of a copy that is so many times smaller. */
    SearchWatcher enlarging(int factor) {
        Consumer<Ranking.Rated> whole = early;
        return new SearchWatcher(
                listener, whole == null ? null : rated -> whole.accept(rated.scaled(factor)), share < 1);
    }

    @Override
    public void formed(double fraction, Kernel kernel, List<SweepReport> sweeps) {
        report(Math.max(progress, share * fraction), kernel, sweeps);
    }

    /**
     * Passes on the first path that would be used if the search ended here.
     *
     * @param shaken see {@link Ranking.Rated#isUsable}
     */
    void offer(Supplier<Ranking.Rated> path, double shaken) {
        if (early != null && !offered) {
            Ranking.Rated rated = path.get();
            offered = rated.isUsable(shaken);
            if (offered) {
                early.accept(rated);
            }
        }
    }

    /** One that reports to it. Empty if the area is too small. */
    Optional<RollSearch> rollSearch(Observation observation, Region area, Psf path, Workers workers) {
        Runnable step = () -> Optional.ofNullable(forming)
                .ifPresent(kernel -> report(progress + ROLL_STEP * (1 - progress), kernel, formingSweeps));
        return RollSearch.fits(area)
                ? Optional.of(new RollSearch(
                        observation.picture(), area, observation::inpainted, path.kernel(), step, workers))
                : Optional.empty();
    }

    private void report(double fraction, Kernel kernel, List<SweepReport> sweeps) {
        progress = fraction;
        forming = kernel;
        formingSweeps = sweeps;
        listener.formed(fraction, kernel, sweeps);
    }
}
