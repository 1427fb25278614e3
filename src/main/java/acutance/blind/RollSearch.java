package acutance.blind;

import acutance.blind.Tiling.Stage;
import acutance.blur.BlurField;
import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.blur.Roll;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.Encoding;
import acutance.parallel.Workers;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Looks for a shake with a roll. The tiles of a {@link Tiling} each draw a {@link L0Latent} with their own kernel, and one
 * {@link PathFit} serves them all. As in a {@link CoarseToFine}, it goes from coarse to fine, from several starts. The roll is
 * accepted only if the {@link KernelEvidence} prefers it to the best uniform kernel over those tiles.
 */
public final class RollSearch {
    /** The least side of a tile. Coarse levels need wide ones. Fine ones need narrow ones, within which the kernel hardly changes. */
    private static final int WIDE_TILE = 160;

    private static final int NARROW_TILE = 100;

    /** How much higher the roll must score. Its freedom gains it a little on any picture. */
    private static final double ADVANTAGE = 0.1;

    /** A smaller {@link Roll#spread} is what the layers' own width leaves. */
    private static final double LEAST_SPREAD = 2;

    /** How often a path is levelled at each of two levels, as long as that raises its score. */
    private static final int LEVELLINGS = 3;

    private static final int MIDDLE = Tiling.MIDDLE;

    /** So many twists are tried each way, up to the most: see {@link PathEstimate#twisted}. */
    private static final int TWISTS = 6;

    private static final double MOST_TWIST = 1.5;

    /** In pixels of the tiles' cartoons: for outlining a roll that nobody asked for, and again for finishing it. */
    private static final long BUDGET = 100_000_000;

    /** How far the uniform kernel is to be trusted. */
    public enum Doubt {
        /** It did well, so a roll is sought only from there. */
        LITTLE,
        MUCH,
        /** The user says that the blur varies, so the best roll is taken whatever it scores. */
        CERTAIN
    }

    /** A roll, with its evidence over that of the uniform kernel. */
    public record Result(Roll roll, Encoding encoding, double advantage) {}

    private record Scored(PathEstimate path, Encoding encoding, double score) {
        Scored orBetter(Scored other) {
            return other.score > score ? other : this;
        }
    }

    private final KernelEstimate uniform;
    private final Budget budget = new Budget();
    private final Tiling narrow;
    private final Supplier<Tiling> wide;

    /**
     * @param area the part of the picture to use. It must {@link #fits fit}
     * @param view gives a part of the picture as it is to be searched
     * @param kernel the likeliest uniform one
     * @param onStep runs after each refit of a path, of which there are up to about 150
     */
    public RollSearch(
            Picture picture,
            Region area,
            Function<Region, Picture> view,
            Kernel kernel,
            Runnable onStep,
            Workers workers) {
        uniform = KernelEstimate.of(kernel);
        int side = Math.min(
                Math.min(area.width(), area.height()) * 5 / 16,
                Math.max(NARROW_TILE, Math.min(400, 4 * uniform.size())));
        int limit = Math.max(side * 9 / 20, uniform.size()) | 1;
        narrow = new Tiling(picture, area, view, side, 35, limit, budget, onStep, workers);
        wide = () ->
                new Tiling(picture, area, view, side * WIDE_TILE / NARROW_TILE, 24, limit, budget, onStep, workers);
    }

    /** Whether an area has room for tiles that differ. */
    public static boolean fits(Region area) {
        return Math.min(area.width(), area.height()) >= 2 * WIDE_TILE;
    }

    /** The best roll, if it is worth finishing. */
    public Optional<Result> find(Encoding encoding, Doubt doubt) {
        renewBudget(doubt);
        PathEstimate still = PathEstimate.of(uniform.scaled(Pyramid.scale(MIDDLE)));
        Scored seeded = scored(narrow.run(still, encoding, new Stage(MIDDLE, 6, 2, 2)), encoding);
        double uniformScore = Math.max(0, narrow.score(still, encoding));
        if (doubt == Doubt.LITTLE && !(rolls(seeded) && seeded.score > uniformScore + ADVANTAGE / 2)) {
            return Optional.empty();
        }
        Tiling coarse = wide.get();
        int first = Math.max(4, Math.min(6, Pyramid.levelFor(uniform.size(), 7)));
        Scored start = outline(coarse, encoding, first, 2, 4)
                .orBetter(seeded)
                .orBetter(outline(coarse, encoding, first - 1, 3, 10));
        if (doubt != Doubt.CERTAIN && !rolls(start)) {
            return Optional.empty();
        }
        Scored best = levelled(start, MIDDLE);
        renewBudget(doubt);
        return doubt == Doubt.CERTAIN || isAccepted(best, uniformScore)
                ? Optional.of(new Result(finish(best), encoding, best.score - uniformScore))
                : Optional.empty();
    }

    private void renewBudget(Doubt doubt) {
        budget.allow(doubt == Doubt.CERTAIN ? Long.MAX_VALUE : BUDGET);
    }

    /**
     * The roll that draws the kernel at one place, as a lamp's trail does. The trail fixes all but how the camera turned along it,
     * so even turns are scanned, and the best is the start. Empty if it does no better than the kernel itself.
     */
    public Optional<Result> through(Region pixel, Region bounds, Encoding encoding, Doubt doubt) {
        renewBudget(doubt);
        double unit = BlurField.unit(bounds);
        double x = (pixel.x() - bounds.width() / 2.0) / unit;
        double y = (pixel.y() - bounds.height() / 2.0) / unit;
        KernelEstimate local = uniform.scaled(Pyramid.scale(MIDDLE));
        List<Scored> starts = IntStream.rangeClosed(-TWISTS, TWISTS)
                .mapToObj(step -> scored(PathEstimate.twisted(local, x, y, MOST_TWIST * step / TWISTS), encoding))
                .toList();
        Scored start = Collections.max(starts, Comparator.comparingDouble(Scored::score));
        Scored best = start.orBetter(scored(narrow.run(start.path, encoding, new Stage(MIDDLE, 6, 2, 2)), encoding));
        return doubt == Doubt.CERTAIN || (rolls(best) && best.score > starts.get(TWISTS).score + ADVANTAGE)
                ? Optional.of(
                        new Result(finish(levelled(best, MIDDLE)), encoding, best.score - starts.get(TWISTS).score))
                : Optional.empty();
    }

    /** Its rivals are the uniform kernel as it came, and the same path without its turns, refitted. */
    private boolean isAccepted(Scored outline, double uniformScore) {
        return rolls(outline)
                && outline.score > uniformScore + ADVANTAGE
                && outline.score
                        > ADVANTAGE
                                + narrow.score(
                                        narrow.run(
                                                PathEstimate.of(outline.path.outline),
                                                outline.encoding,
                                                new Stage(MIDDLE, 4, 2, 0)),
                                        outline.encoding);
    }

    private static boolean rolls(Scored scored) {
        return scored.path.roll().spread() >= LEAST_SPREAD * Pyramid.scale(MIDDLE);
    }

    private Scored scored(PathEstimate path, Encoding encoding) {
        return new Scored(path, encoding, narrow.score(path, encoding));
    }

    /** From a Gaussian at the first level. */
    private Scored outline(Tiling coarse, Encoding encoding, int first, double sigma, double coarseness) {
        PathEstimate path = PathEstimate.of(KernelEstimate.of(new Psf.Gaussian(sigma).kernel()));
        for (int level = first; level > MIDDLE; level--) {
            path = coarse.run(path, encoding, new Stage(level, 7, coarseness, 2))
                    .scaled(Math.sqrt(2));
        }
        return scored(narrow.run(path, encoding, new Stage(MIDDLE, 6, coarseness, 2)), encoding);
    }

    private Scored levelled(Scored start, int level) {
        Scored best = start;
        for (int round = 0; round < LEVELLINGS && !budget.isSpent(); round++) {
            Scored next = scored(
                    narrow.run(best.path.levelled(), best.encoding, new Stage(level, 4, level == MIDDLE ? 3 : 1.5, 1)),
                    best.encoding,
                    level);
            if (next.score <= best.score) {
                break;
            }
            best = next;
        }
        return best;
    }

    private Scored scored(PathEstimate path, Encoding encoding, int level) {
        return new Scored(
                path,
                encoding,
                narrow.score(level == MIDDLE ? path : path.scaled(Pyramid.scale(MIDDLE - level)), encoding));
    }

    private Roll finish(Scored outline) {
        Encoding encoding = outline.encoding;
        PathEstimate path = narrow.run(outline.path.scaled(Math.sqrt(2)), encoding, new Stage(1, 3, 1.5, 1));
        path = levelled(scored(path, encoding, 1), 1).path;
        path = narrow.run(path.scaled(Math.sqrt(2)), encoding, new Stage(0, 4, 0.7, 1));
        return narrow.run(path, encoding, new Stage(0, 4, 0.2, 1, 1)).roll();
    }
}
