package acutance.blind;

import acutance.blur.BlurField;
import acutance.image.Colour;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.Encoding;
import acutance.numeric.Planes;
import acutance.parallel.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;

/** Tiles all over a picture, each with a kernel of its own from one {@link PathEstimate}. */
final class Tiling {
    /** The level at which paths are judged. */
    static final int MIDDLE = 2;

    /** The tiles hold at most about this many pixels in all, unless that leaves fewer than the least. */
    private static final int PIXELS = 1_200_000;

    private static final int LEAST_TILES = 12;

    /** In pixels of a cartoon: what the fit of a path costs, for each of its weights and layers. */
    private static final int WORK_OF_FIT = 3;

    private static final double RIDGE = 0.02;
    private static final Pruning PRUNING = new Pruning(0.5, 0.05, 0.02);

    private final Region bounds;
    private final int side;
    private final int limit;
    private final Budget budget;
    private final Runnable onStep;
    private final Workers workers;
    private final List<Region> tiles = new ArrayList<>();

    /** The tiles, one under another, so that all are brightened alike. */
    private final Picture stack;

    private final Map<Encoding, Pyramid> pyramids = new HashMap<>();
    private final Map<Encoding, List<KernelEvidence>> judges = new HashMap<>();

    /**
     * @param view gives a part of the picture as it is to be searched
     * @param limit the most pixels across that the kernel at the picture's middle may have
     */
    Tiling(
            Picture picture,
            Region area,
            Function<Region, Picture> view,
            int side,
            int mostTiles,
            int limit,
            Budget budget,
            Runnable onStep,
            Workers workers) {
        this.budget = budget;
        this.onStep = onStep;
        this.workers = workers;
        this.side = side;
        this.limit = limit;
        bounds = picture.bounds();
        double count = Math.max(LEAST_TILES, Math.min(mostTiles, PIXELS / (side * side)));
        int rows = (int) Math.max(2, Math.round(Math.sqrt(count * area.height() / area.width())));
        int columns = (int) Math.max(2, Math.round(count / rows));
        int width = Math.max(side, area.width() / columns);
        int height = Math.max(side, area.height() / rows);
        Region[] found = new Region[rows * columns];
        stack = new Picture(side, side * found.length, new float[1][side * side * found.length])
                .withToneCurve(picture.toneCurve());
        workers.forEach(found.length, at -> {
            Region cell = new Region(
                    area.x() + (area.width() - width) * (at % columns) / (columns - 1),
                    area.y() + (area.height() - height) * (at / columns) / (rows - 1),
                    width,
                    height);
            found[at] = Planes.busiest(picture, cell, side, side);
            System.arraycopy(
                    Colour.gray(view.apply(found[at])).plane(0), 0, stack.plane(0), at * side * side, side * side);
        });
        tiles.addAll(List.of(found));
    }

    /**
     * Some alternations between the tiles' cartoons and the path.
     *
     * @param coarseness a factor on the level's usual λ, which falls from twice that to a little under it
     * @param turns by how many layers the path may grow at each step
     * @param evenness see {@link PathEstimate#evened}. Without it the weight would drift onto one pose, which is no blur at all
     */
    record Stage(int level, int steps, double coarseness, int turns, double evenness) {
        Stage(int level, int steps, double coarseness, int turns) {
            this(level, steps, coarseness, turns, 0.94);
        }
    }

    /** Once the budget is spent, a stage ends with its first step. */
    PathEstimate run(PathEstimate start, Encoding encoding, Stage stage) {
        int most = Pyramid.limitAt(limit, stage.level);
        Pyramid.Level all = level(encoding, stage.level);
        KernelFit[] fits = new KernelFit[tiles.size()];
        L0Latent[] cartoons = new L0Latent[fits.length];
        LongAdder pixels = new LongAdder();
        workers.forEach(fits.length, i -> {
            Patch patch = new Patch(
                    tile(all, stage.level, i), Math.min(most * 3 / 5, start.outline.size() + start.reach() + 2), 1);
            patch.fadeToRim();
            pixels.add(patch.brightness.length);
            cartoons[i] = new L0Latent(patch, new Workers(1, workers.cancelled()));
            fits[i] = new KernelFit(cartoons[i]);
        });
        PathEstimate path = start;
        for (int step = 0; step < stage.steps && (step == 0 || !budget.isSpent()); step++) {
            double lambda = 2
                    * stage.coarseness
                    * CoarseToFine.lambda(stage.level)
                    * Math.pow(0.4, (double) step / stage.steps);
            PathEstimate roomy =
                    path.evened(stage.evenness).withMargin(1 + Math.max(1, stage.turns), stage.turns, most);
            PathFit.Term[] terms = new PathFit.Term[fits.length];
            workers.forEach(fits.length, i -> {
                KernelEstimate kernel = roomy.at(x(i), y(i));
                terms[i] = new PathFit.Term(x(i), y(i), fits[i].equations(kernel, cartoons[i].draw(kernel, lambda, 1)));
            });
            path = PathFit.fit(roomy, List.of(terms), RIDGE, workers).pruned(PRUNING);
            budget.spend(pixels.sum() + (long) WORK_OF_FIT * roomy.layers * roomy.weights.length);
            onStep.run();
        }
        return path;
    }

    /** The mean over the tiles, for a path at the level {@link #MIDDLE}. */
    double score(PathEstimate path, Encoding encoding) {
        List<KernelEvidence> each = judges.computeIfAbsent(encoding, this::judges);
        double[] scores = new double[tiles.size()];
        workers.forEach(
                scores.length,
                i -> scores[i] = each.get(i).score(path.at(x(i), y(i)).trimmed()));
        return Arrays.stream(scores).average().orElseThrow();
    }

    private List<KernelEvidence> judges(Encoding encoding) {
        Pyramid.Level all = level(encoding, MIDDLE);
        KernelEvidence[] made = new KernelEvidence[tiles.size()];
        workers.forEach(
                made.length,
                i -> made[i] =
                        new KernelEvidence(tile(all, MIDDLE, i), Pyramid.limitAt(limit * 2 / 5, MIDDLE), workers));
        return List.of(made);
    }

    private Pyramid.Level level(Encoding encoding, int level) {
        return pyramids.computeIfAbsent(encoding, key -> new Pyramid(stack, key))
                .level(level);
    }

    /** Without the rows that the shrinking has mixed with the next tile's. */
    private Pyramid.Level tile(Pyramid.Level all, int level, int index) {
        double height = side * Pyramid.scale(level);
        int top = (int) (index * height) + (level == 0 ? 0 : 2);
        Region rows = new Region(
                0,
                top,
                all.brightness().width(),
                Math.min((int) height - (level == 0 ? 0 : 3), all.brightness().height() - top));
        return new Pyramid.Level(all.brightness().crop(rows), all.clipped().crop(rows));
    }

    private double x(int tile) {
        return (tiles.get(tile).x() + (side - bounds.width()) / 2.0) / BlurField.unit(bounds);
    }

    private double y(int tile) {
        return (tiles.get(tile).y() + (side - bounds.height()) / 2.0) / BlurField.unit(bounds);
    }
}
