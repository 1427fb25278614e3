package acutance.experiment;

import acutance.image.Colour;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;
import acutance.io.PictureFile;
import acutance.job.NoBlurMessage;
import acutance.job.Results;
import acutance.restore.Plan;
import acutance.restore.Restoration;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.restore.Start;
import acutance.solver.Stop;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A part of a picture, restored just as {@code deblur} would restore it. */
public final class PlannedProblem implements TestProblem {
    private static final int WARM_UP_SIDE = 192;
    private static final int WARM_UP_SWEEPS = 4;

    private final Restorer restorer;
    private final Picture whole;
    private final Plan plan;
    private final @Nullable Picture wholeTruth;
    private final Region region;
    private final Picture input;
    private final @Nullable Picture truth;

    /** @param truth the sharp original of the whole picture, if it is known */
    public PlannedProblem(Restorer restorer, Picture whole, Plan plan, @Nullable Picture truth, Region region) {
        if (plan.sweeps() == 0) {
            throw new IllegalArgumentException(NoBlurMessage.reason(plan)
                    .filter(reason -> plan.settings().sweeps() == null)
                    .map(reason -> "this picture gives nothing to compare, as " + reason + "; say what its blur is")
                    .orElse("there is nothing to compare in 0 sweeps; allow at least one"));
        }
        this.restorer = restorer;
        this.whole = whole;
        this.plan = plan;
        wholeTruth = truth;
        this.region = region;
        input = plan.settings().gray() ? Colour.gray(whole.crop(region)) : whole.crop(region);
        this.truth = truth == null ? null : Quality.matched(whole, truth).crop(region);
    }

    /** For a scan. Unless the settings give a tolerance, all runs get the same sweeps, so that their results can be compared. */
    public PlannedProblem withEqualSweeps() {
        return plan.settings().tolerance() != null
                ? this
                : new PlannedProblem(restorer, whole, plan.withStopping(plan.expectedSweeps(), 0), wholeTruth, region);
    }

    /** A few sweeps of a small part, thrown away, so that the first run is not charged for compiling the code. */
    public void warmUp() {
        Region part = new Region(
                region.x(),
                region.y(),
                Math.min(WARM_UP_SIDE, region.width()),
                Math.min(WARM_UP_SIDE, region.height()));
        restorer.start(whole, plan.withStopping(WARM_UP_SWEEPS, 0), null, part).run(progress -> {});
    }

    /** A run's last picture, stored as the input was. */
    public PictureFile stored(PictureFile like, OmegaChoice choice, Picture result) {
        RestoreSettings settings = planOf(choice).settings();
        // Settings cannot say which region was solved, so they would not make this picture again.
        return region.equals(whole.bounds())
                ? Results.of(like, result, settings, planOf(choice))
                : Results.unrecorded(like, result, settings);
    }

    @Override
    public Picture input() {
        return input;
    }

    @Override
    public @Nullable Picture truth() {
        return truth;
    }

    @Override
    public boolean startsFromInput() {
        return plan.settings().start() == Start.INPUT;
    }

    @Override
    public String caption() {
        return Caption.of(plan, region);
    }

    private Plan planOf(OmegaChoice choice) {
        return plan.withAlgorithm(choice.algorithm(), choice.omega());
    }

    @Override
    public Iteration start(OmegaChoice choice) {
        Restoration run = restorer.start(whole, planOf(choice), wholeTruth, region);
        return new Iteration() {
            @Override
            public Figures start() {
                return Figures.of(run.beforeSweeps());
            }

            @Override
            public Optional<Figures> sweep() {
                return run.sweep().map(Figures::of);
            }

            @Override
            public Optional<Stop> stop() {
                return run.stop();
            }

            @Override
            public Picture picture() {
                return run.picture();
            }
        };
    }
}
