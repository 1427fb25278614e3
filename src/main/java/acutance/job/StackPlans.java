package acutance.job;

import acutance.image.Picture;
import acutance.image.Region;
import acutance.io.PictureFile;
import acutance.io.Stack;
import acutance.parallel.Workers;
import acutance.restore.Plan;
import acutance.restore.Restoration;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.restore.SearchProgress;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The plans of a stack's planes, for its preview and its export alike. All planes of a channel share one, so that their brightness
 * can be compared. It is measured on the plane with the most contrast. The wavelengths of a cube share only its blur. In 3-D, each volume has its own.
 */
public final class StackPlans {
    private final Stack stack;
    private final StackVolumes volumes;
    private final Map<Integer, Plan> latest = new ConcurrentHashMap<>();

    public StackPlans(Stack stack) {
        this.stack = stack;
        volumes = new StackVolumes(stack);
    }

    /** The plan of a picture that is no part of a stack. */
    public static Plan alone(
            PictureFile file,
            RestoreSettings settings,
            Restorer restorer,
            Consumer<SearchProgress> listener,
            @Nullable Consumer<Plan> early) {
        StackVolumes.checkFlat(settings);
        return restorer.calibrated(file.voxel()).plan(file.picture(), settings, listener, early);
    }

    public Stack stack() {
        return stack;
    }

    public StackVolumes volumes() {
        return volumes;
    }

    /** Sets up a region of a plane, with the plan that {@link #of} gave for it. */
    public Restoration start(
            int plane, Picture picture, Plan plan, @Nullable Picture truth, Region region, Workers workers)
            throws IOException {
        return plan.isVolume()
                ? volumes.start(plane, picture, plan, truth, region, workers)
                : new Restorer(workers).start(picture, plan, truth, region);
    }

    public Plan of(int plane, RestoreSettings settings, Restorer restorer, Consumer<SearchProgress> listener)
            throws IOException {
        Plan shared = shared(plane, settings, restorer, listener);
        // The weights for a plane full of stars would only amplify the noise of an empty one.
        return stack.isSpectral() && shared.sweeps() > 0 && plane != stack.busiestPlane(stack.channelOf(plane))
                ? restorer.plan(stack.plane(plane).picture(), shared.settingsWithBlur())
                : shared;
    }

    /** That of the plane's channel, which says how the blur was found. */
    Plan shared(int plane, RestoreSettings settings, Restorer restorer, Consumer<SearchProgress> listener)
            throws IOException {
        if (volumes.apply(plane, settings)) {
            return volumes.plan(plane, settings);
        }
        int channel = stack.channelOf(plane);
        Plan plan = Optional.ofNullable(latest.get(channel))
                .flatMap(known -> known.withSettings(settings))
                .orElse(null);
        if (plan == null) {
            plan = restorer.calibrated(stack.voxel(plane))
                    .plan(stack.plane(stack.busiestPlane(channel)).picture(), settings, listener)
                    .forAnotherPlane();
            latest.put(channel, plan);
        }
        return plan;
    }
}
