package acutance.experiment;

import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;
import acutance.job.NoBlurMessage;
import acutance.restore.Plan;
import acutance.restore.Restoration;
import acutance.restore.Restorer;
import org.jspecify.annotations.Nullable;

/**
 * The one problem that every run of a comparison solves.
 *
 * @param truth the sharp original of the whole input, if it is known
 * @param region the part of the input to solve
 */
public record Subject(Picture input, Plan plan, @Nullable Picture truth, Region region) {
    private static final int WARM_UP_SIDE = 192;
    private static final int WARM_UP_SWEEPS = 4;

    public Subject {
        if (!input.bounds().contains(region)) {
            throw new IllegalArgumentException(
                    "the region reaches outside the " + input.width() + " x " + input.height() + " picture");
        }
        if (truth != null) {
            var unused = Quality.matched(input, truth);
        }
        if (plan.sweeps() == 0) {
            throw new IllegalArgumentException(NoBlurMessage.reason(plan)
                    .filter(reason -> plan.settings().sweeps() == null)
                    .map(reason -> "this picture gives nothing to compare, as " + reason + "; say what its blur is")
                    .orElse("there is nothing to compare in 0 sweeps; allow at least one"));
        }
    }

    public boolean isWhole() {
        return region.equals(input.bounds());
    }

    /** A few sweeps of a small part, thrown away, so that the first run is not charged for compiling the code. */
    public void warmUp(Restorer restorer) {
        Region part = new Region(
                region.x(),
                region.y(),
                Math.min(WARM_UP_SIDE, region.width()),
                Math.min(WARM_UP_SIDE, region.height()));
        restorer.start(input, plan.withStopping(WARM_UP_SWEEPS, 0), null, part).run(progress -> {});
    }

    Restoration start(Restorer restorer, OmegaChoice choice) {
        return restorer.start(input, plan.withAlgorithm(choice.algorithm(), choice.omega()), truth, region);
    }
}
