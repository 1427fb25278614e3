package acutance.restore;

import acutance.blur.PsfKind;

/** Which work a large picture may be spared. */
final class Shortcuts {
    /** A smaller picture is solved in full in a second or two. */
    private static final long LARGE = 2_000_000;

    /** As a share of the values. */
    private static final double HARDLY_CLIPPED = 0.002;

    private Shortcuts() {}

    /** Whether a smaller copy or a filter may give the start. */
    static boolean mayStartWarm(Plan plan) {
        return isLarge(plan) && plan.isAutomatic() && plan.settings().prior() == Prior.EDGES && !plan.isCounted();
    }

    /** Whether one linear filter comes near the result: the blur is smooth and the same everywhere, and no datum is left out. */
    static boolean suitsFilter(Plan plan) {
        return !plan.linear()
                && plan.overlays().isEmpty()
                && plan.field().isEmpty()
                && !PsfKind.of(plan.psf()).traits().rings();
    }

    /** Whether the data may go unweighed, which halves the cost of a sweep. In clean, unclipped grey the weights are all near 1. */
    static boolean needsNoWeights(Plan plan) {
        return isLarge(plan)
                && suitsFilter(plan)
                && plan.statistics().channels() == 1
                && plan.statistics().white() < HARDLY_CLIPPED
                && !plan.isCompressed()
                && !plan.isCounted();
    }

    private static boolean isLarge(Plan plan) {
        return (long) plan.bounds().width() * plan.bounds().height() >= LARGE;
    }
}
