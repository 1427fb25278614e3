package acutance.job;

import acutance.io.Stack;
import acutance.restore.Plan;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.restore.SearchProgress;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * The plans of a stack's planes, for its preview and its export alike. All planes of a channel share one, so that their brightness
 * can be compared. It is measured on the plane with the most contrast. The wavelengths of a cube share only its blur.
 */
public final class StackPlans {
    private final Stack stack;
    private final Map<Integer, Plan> latest = new ConcurrentHashMap<>();

    public StackPlans(Stack stack) {
        this.stack = stack;
    }

    public Stack stack() {
        return stack;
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
        int channel = stack.channelOf(plane);
        Plan plan = Optional.ofNullable(latest.get(channel))
                .flatMap(known -> known.withSettings(settings))
                .orElse(null);
        if (plan == null) {
            plan = restorer.plan(stack.plane(stack.busiestPlane(channel)).picture(), settings, listener)
                    .forAnotherPlane();
            latest.put(channel, plan);
        }
        return plan;
    }
}
