package acutance.identify;

import acutance.survey.BlurMap.Look;
import acutance.survey.MapSummary;
import java.util.OptionalInt;

/**
 * Which {@link Proposers} are worth their work when nothing is known of the blur. First come those that the blur map suggests. It can
 * misread a picture, so the search widens for as long as the ranker is not content. The choice is the ranker's alone.
 */
final class Triage {
    /** In decibels. A formula that only resembles the blur seldom promises more. */
    private static final double CONVINCING = 2.5;

    private final Proposers proposers;
    private final MapSummary map;
    private final Ranking ranking;

    Triage(Proposers proposers) {
        this.proposers = proposers;
        map = proposers.summary();
        ranking = proposers.ranking();
    }

    /** @param mayVary whether the blur may change over the frame */
    void seek(boolean mayVary) {
        // The soft background of a sharp subject is meant to be so.
        if (!map.hasSharpSubject()) {
            roundBlurs(mayVary);
        }
        if (map.suggests(Look.STREAK)) {
            proposers.streaks();
        }
        // A free kernel would find an enlargement's own filter, and undoing that brings back only its blocks.
        // But a shaken picture may have been enlarged as well.
        boolean enlarged = map.shows(Look.ENLARGED) || proposers.traces().isResampled();
        boolean blurred = !map.hasSharpSubject() && (!enlarged || map.shows(Look.SHAKE));
        if (map.suggests(Look.SHAKE) || (blurred && !ranking.promises(CONVINCING) && proposers.isShakePromising())) {
            proposers.shakes(OptionalInt.empty());
            if (mayVary && map.suggests(Look.SHAKE)) {
                proposers.rolls(false);
            }
        }
        if (blurred && !ranking.promises(0)) {
            proposers.streaksOfAnySize();
        }
        if (blurred && !ranking.promises(proposers.needsLamps() ? CONVINCING : 0)) {
            proposers.shakesOfAnySize();
        }
    }

    private void roundBlurs(boolean mayVary) {
        if (map.suggests(Look.GAUSSIAN, Look.SHARP, Look.ENLARGED)) {
            proposers.gaussians();
        }
        if (map.suggests(Look.DISK)) {
            proposers.disks();
        }
        if (mayVary && map.isUneven() && map.shows(Look.GAUSSIAN, Look.DISK, Look.ENLARGED)) {
            proposers.softenings(map.chance(Look.DISK) > map.chance(Look.GAUSSIAN));
            proposers.depths();
        }
    }
}
