package acutance.restore;

import acutance.blind.BlurSearch;
import acutance.blur.BlurOperator;
import acutance.blur.Boundary;
import acutance.blur.Microscope;
import acutance.blur.Psf;
import acutance.engine.ChannelSolves;
import acutance.engine.Engine;
import acutance.engine.Memory;
import acutance.engine.Recipe;
import acutance.engine.Solve;
import acutance.identify.Identification;
import acutance.identify.Identifier;
import acutance.image.Colour;
import acutance.image.Holes;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;
import acutance.image.Voxel;
import acutance.numeric.Simd;
import acutance.parallel.Workers;
import acutance.sweep.Order;
import acutance.sweep.PictureProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Takes blur out of pictures. {@link #restore} does it in one call; {@link #plan} and {@link #start} give a {@link
 * Restoration} that can be watched and stepped. The result does not depend on the number of threads.
 *
 * <p>Settings that cannot be met, a lack of memory included, are refused with an {@link IllegalArgumentException} whose
 * message is meant for users. When the workers are cancelled, a sweep ends its restoration, and all else throws {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Restorer {
    private final Memory memory;
    private final Workers workers;
    private final Voxel voxel;

    public Restorer() {
        this(Workers.allCores());
    }

    public Restorer(Workers workers) {
        this(Memory.HEAP, workers);
    }

    Restorer(Memory memory, Workers workers) {
        this(memory, workers, Voxel.UNKNOWN);
    }

    private Restorer(Memory memory, Workers workers, Voxel voxel) {
        this.memory = memory;
        this.workers = workers;
        this.voxel = voxel;
    }

    /** For pictures whose file gives this size to a voxel. {@link Option#VOXEL} overrules it. */
    public Restorer calibrated(Voxel stated) {
        return new Restorer(memory, workers, stated);
    }

    /** Gets the vector code loaded. Worth calling on a spare thread while a picture is being read. */
    public static void warmUp() {
        var unused = Simd.best();
    }

    public Picture restore(Picture input, RestoreSettings settings) {
        Restoration restoration = start(input, plan(input, settings), null);
        restoration.run(progress -> {});
        return restoration.picture();
    }

    /** Works out everything automatic, from the whole picture. */
    public Plan plan(Picture input, RestoreSettings settings) {
        return plan(input, settings, progress -> {});
    }

    /** The listener sees a shake's kernel as it forms. It is called from any thread, but from one at a time. */
    public Plan plan(Picture input, RestoreSettings settings, Consumer<SearchProgress> listener) {
        return plan(input, settings, listener, null);
    }

    /**
     * The same, for a caller who shows the search.
     *
     * @param early is given a first plan while a long search goes on, if that already gains something. It is not called for settings
     *     with several areas, and the plan in the end is the same without it
     */
    public Plan plan(
            Picture input,
            RestoreSettings settings,
            Consumer<SearchProgress> listener,
            @Nullable Consumer<Plan> early) {
        List<RestoreSettings> areas = Areas.of(settings);
        return Plan.joined(
                settings,
                areas.stream()
                        .map(area -> planOfArea(input, area, listener, areas.size() == 1 ? early : null))
                        .toList());
    }

    private Plan planOfArea(
            Picture input,
            RestoreSettings settings,
            Consumer<SearchProgress> listener,
            @Nullable Consumer<Plan> early) {
        settings.get(Option.MASK).checkFor(input);
        checkRepairs(input, settings);
        if (settings.get(Option.FIELD).isVarying()
                && (settings.prior() == Prior.NONE || settings.boundary() == Boundary.REPLICATE)) {
            throw new IllegalArgumentException(
                    "a varying blur needs a prior and an open boundary; leave those automatic, or make it uniform");
        }
        if (settings.blurRegion() != null && settings.psf() == null) {
            checkInside(settings.blurRegion(), input);
        }
        BlurSearch.Listener relay =
                (fraction, kernel, sweeps) -> listener.accept(new SearchProgress(fraction, kernel, sweeps));
        Consumer<Identification> first = early == null ? null : found -> early.accept(new Plan(settings, found));
        return new Plan(settings, new Identifier(input, onPixels(settings).query(), workers, relay, first).identify());
    }

    /** A microscope's PSF is drawn anew, for the picture's own pixels. */
    private RestoreSettings onPixels(RestoreSettings settings) {
        double pixel = settings.get(Option.VOXEL).or(voxel).xy();
        return Microscope.of(settings.psf())
                .map(optics -> {
                    if (pixel == 0) {
                        throw new IllegalArgumentException(
                                "a microscope's PSF needs the pixel size, which the file does not give; set the voxel size");
                    }
                    return settings.toBuilder().psf(optics.psf(pixel)).build();
                })
                .orElse(settings);
    }

    private static void checkRepairs(Picture input, RestoreSettings settings) {
        settings.get(Option.FADE).checkFor(input);
        settings.get(Option.CALM).checkFor(input);
    }

    /** Sets up the whole picture. {@code truth} is the sharp original, if it is known. */
    public Restoration start(Picture input, Plan plan, @Nullable Picture truth) {
        return start(input, plan, truth, input.bounds());
    }

    /** Sets up a region alone, with enough around it that it comes out as it would in the whole picture. */
    public Restoration start(Picture input, Plan plan, @Nullable Picture truth, Region region) {
        return start(input, plan, Recipes::recipe, truth, region);
    }

    Restoration start(
            Picture input, Plan plan, Function<Recipes, Recipe> recipe, @Nullable Picture truth, Region region) {
        checkRepairs(input, plan.settings());
        checkInside(region, input);
        List<Plan> areas = plan.areas();
        Solve solve = solve(input, areas.get(0), recipe, region);
        for (Plan area : areas.subList(1, areas.size())) {
            solve = new AreaSolve(
                    solve,
                    solve(input, area, recipe, region),
                    area.recipe().mask(),
                    input,
                    area.model().form());
        }
        return restoration(solve, input, plan, truth, region, workers);
    }

    private Solve solve(Picture frame, Plan area, Function<Recipes, Recipe> recipe, Region region) {
        Picture input = area.source(frame);
        Engine engine = new Engine(memory, workers);
        List<Solve> solves = new ArrayList<>();
        for (Recipes part : area.parts()) {
            Picture own = part.model().channels() < area.model().channels()
                    ? input.withPlanes(input.plane(solves.size()))
                    : input;
            Recipe whole = recipe.apply(part);
            solves.add(
                    engine.start(own, part.model(), area.leavesAlone() ? whole.withLevels(List.of()) : whole, region));
        }
        return solves.size() == 1 ? solves.get(0) : new ChannelSolves(solves);
    }

    static Restoration restoration(
            Solve solve, Picture input, Plan plan, @Nullable Picture truth, Region region, Workers workers) {
        boolean gray = plan.settings().gray();
        Picture original = truth == null ? null : Quality.matched(input, truth).crop(region);

        return new Restoration(
                plan, solve, input, region, original != null && gray ? Colour.gray(original) : original, workers);
    }

    private static void checkInside(Region region, Picture picture) {
        if (!picture.bounds().contains(region)) {
            throw new IllegalArgumentException("the region reaches outside the " + picture.width() + " x "
                    + picture.height() + " picture; choose one inside it");
        }
    }

    /**
     * Sets up a quick look at a region: the prior {@code edges}, or the learned one, on a copy so many times smaller. Its pictures have the region's own
     * size, but are sharpened only as far as that copy can show.
     */
    public Restoration overview(Picture input, Plan plan, @Nullable Picture truth, Region region, int factor) {
        if (factor < 2) {
            throw new IllegalArgumentException("an overview must be at least 2 times smaller, not " + factor);
        }
        return start(
                input,
                plan,
                part -> part.recipe().withLevels(List.of(part.levels().overview(factor))),
                truth,
                region);
    }

    /** Blurs with replicated borders, adds Gaussian noise of this standard deviation, and clamps to 0..1. */
    public Picture blur(Picture sharp, Psf psf, double noise, long seed) {
        if (!(noise >= 0 && noise <= 1)) {
            throw new IllegalArgumentException("noise must lie between 0 and 1, not " + noise);
        }
        int width = sharp.width();
        int height = sharp.height();
        BlurOperator blur = new BlurOperator(psf.kernel(), width, height, Boundary.REPLICATE);
        memory.require(PictureProblem.bytes(blur, 1, 0, workers.threads())
                + 2L * Float.BYTES * sharp.channels() * width * height);
        Random random = new Random(seed);
        return Holes.opaque(sharp).mapPlanes(plane -> {
            // With d = x, the residual is x − Cx.
            Picture x = new Picture(width, height, plane);
            PictureProblem problem = new PictureProblem(blur, x, x, null, Order.SHUFFLED, Simd.best(), workers);
            float[] blurred = problem.residual(x.bounds(), 1).plane(0);
            for (int i = 0; i < blurred.length; i++) {
                double grain = noise > 0 ? noise * random.nextGaussian() : 0;
                blurred[i] = (float) Math.max(0, Math.min(1, plane[i] - blurred[i] + grain));
            }
            return blurred;
        });
    }
}
