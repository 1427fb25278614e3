package acutance.identify;

import acutance.blind.Candidate;
import acutance.blind.RollSearch.Doubt;
import acutance.blind.Trails;
import acutance.blur.Psf;
import acutance.blur.PsfKind;
import acutance.estimate.BlurSpectrum;
import acutance.identify.BlurQuery.Variation;
import acutance.identify.Ranking.Rated;
import acutance.image.Region;
import acutance.observe.Observation;
import acutance.parallel.Workers;
import acutance.text.Numbers;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a blur off the trail of the one lamp that the user pointed at. */
record TrailReader(Observation observation, Region area, Region point) {

    /** A trail is refined in a square around it, at least this wide, and so many times its own size. The blur may differ elsewhere. */
    private static final int LEAST_SIDE = 512;

    private static final int SIDE_PER_TRAIL = 8;

    /** @param end the other end, if the trail is a straight streak */
    Psf read(@Nullable Region end) {
        Region bounds = observation.picture().bounds();
        if (!bounds.contains(point) || (end != null && !bounds.contains(end))) {
            throw new IllegalArgumentException("the trail lies outside the " + bounds.width() + " x " + bounds.height()
                    + " picture; choose one inside it");
        } else if (end != null) {
            return streak(end.x() - point.x(), point.y() - end.y());
        }
        return Trails.at(point, bounds, observation::withLamps)
                .map(kernel -> new Psf.Measured(kernel, PsfKind.TRAIL.spec(point.x(), point.y())))
                .orElseThrow(() -> new IllegalArgumentException("there is no light trail at " + point.x() + ", "
                        + point.y() + "; pick a thin, bright one that stands alone"));
    }

    private static Psf streak(double across, double up) {
        return new Psf.Motion(
                Numbers.round(Math.hypot(across, up), 3),
                Math.floorMod(Math.round(10 * Math.toDegrees(Math.atan2(up, across))), 1800) / 10.0);
    }

    /** Where it is to be refined; empty if the picture is too small for that. */
    Optional<Region> surroundings(Psf trail) {
        int size = trail.kernel().extent();
        int side = Math.max(LEAST_SIDE, SIDE_PER_TRAIL * size);
        return Optional.of(area.around(point, side, side))
                .filter(part -> Math.min(part.width(), part.height()) >= Math.max(BlurSpectrum.LEAST_SIDE, 2 * size));
    }

    /**
     * A roll that draws the trail is right around it too, where the ranker looks, so it is taken on its own evidence. It is fitted to the whole
     * picture, so even a slight one improves on a trail that is not trusted.
     */
    Rated withRoll(Rated best, Variation variation, SearchWatcher watcher, Workers workers) {
        if (variation == Variation.NO) {
            return best;
        }
        Candidate local = best.candidate();
        Doubt doubt = variation == Variation.YES || !best.rating().isTrusted() ? Doubt.CERTAIN : Doubt.MUCH;
        return watcher.rollSearch(observation, area, local.psf(), workers)
                .flatMap(search -> search.through(point, observation.picture().bounds(), local.encoding(), doubt))
                .map(roll -> new Rated(local.rolled(roll), best.rating()))
                .orElse(best);
    }
}
