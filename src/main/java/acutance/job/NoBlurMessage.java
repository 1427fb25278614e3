package acutance.job;

import acutance.restore.Areas;
import acutance.restore.Option;
import acutance.restore.Plan;
import java.util.Optional;

/** What the window and the commands say when an automatic blur was not found. Each adds its own remedy. */
public final class NoBlurMessage {
    private NoBlurMessage() {}

    /** Why there is no blur to remove; empty if one was given or found. */
    public static Optional<String> reason(Plan plan) {
        return plan.estimate().flatMap(estimate -> switch (estimate.verdict()) {
            case FOUND -> Optional.empty();
            case SHARP -> plan.note().or(() -> Optional.of("it looks sharp already"));
            case UNSURE -> plan.note().or(() -> Optional.of("its blur is unclear"));
        });
    }

    /** Whether no blur was found, and the picture comes back as it was. */
    public static boolean isUnchanged(Plan plan) {
        return plan.sweeps() == 0 && reason(plan).isPresent();
    }

    /** The reason, and what becomes of the picture. */
    public static Optional<String> of(Plan plan) {
        return reason(plan)
                .filter(reason ->
                        plan.sweeps() == 0 || plan.settings().get(Option.AREAS).equals(Areas.NONE))
                .map(reason -> reason + ", so " + outcome(plan));
    }

    private static String outcome(Plan plan) {
        return plan.sweeps() > 0
                ? "the sweeps that were asked for use " + plan.psf().spec()
                : "it is left unchanged";
    }
}
