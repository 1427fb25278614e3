package acutance.engine;

import acutance.blur.BlurOperator;
import acutance.image.Mask;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.ImagingModel;
import acutance.parallel.Workers;
import acutance.sweep.PictureProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lays a recipe out in {@link Stage stages} that fit into memory. */
public record Engine(Memory memory, Workers workers) {
    /** What counts as large: see {@link Recipe.Tiles}. */
    private static final long MOST_BYTES = 800L << 20;

    /** For a region, with enough around it that it comes out as it would in the whole picture. */
    public Solve start(Picture input, ImagingModel model, Recipe recipe, Region region) {
        Mask mask = recipe.mask();
        if (recipe.levels().isEmpty()) {
            return new NoSolve(input, model.form());
        }
        if (mask.isNone()) {
            return solve(input, model, recipe, region);
        }
        // Only the mask's box is solved.
        Region box = mask.covered()
                .filter(region::overlaps)
                .map(covered -> covered.grown(0, region))
                .orElse(null);
        return box == null
                ? new NoSolve(input, model.form())
                : new MaskedSolve(solve(input, model, recipe, box), box, mask, input, model.form());
    }

    private Solve solve(Picture input, ImagingModel model, Recipe recipe, Region region) {
        List<Level> levels = recipe.levels();
        Level first = levels.get(0);
        int size = Math.max(model.blur().kernel().width(), model.blur().kernel().height());
        Region outer = aligned(region.grown(16 + 2 * size + reach(first), input.bounds()), first.factor());
        long plane = (long) Float.BYTES * model.channels() * outer.width() * outer.height();
        long most = recipe.tiles() == Recipe.Tiles.IF_LARGE ? MOST_BYTES : Long.MAX_VALUE;
        long whole = bytes(input, model, levels.get(levels.size() - 1), outer);
        if (first.factor() == 1 && (recipe.tiles() == Recipe.Tiles.NEVER || (whole <= most && memory.has(whole)))) {
            memory.require(whole);
            return new Stage(input, model, recipe, first, outer, null, workers);
        }
        // The result and its residual, and at half size a start, the colour and a change.
        long kept = plane + plane / 4 + (levels.size() > 1 ? 3 * plane / 4 : 0);
        kept = levels.get(levels.size() - 1).factor() > 1 ? 0 : kept;
        long room = Math.min(most, memory.free(kept + Math.min(most, whole)) - kept);
        List<Layout> layouts = new ArrayList<>();
        for (Level level : levels) {
            // A start that is nearly right needs less around it.
            Optional<Layout> layout = Layout.whole(
                            level, region, outer, reach(level) + (layouts.isEmpty() ? 16 + 2 * size : 8 + size))
                    .split(frame -> bytes(input, model, level, frame) <= room);
            if (layout.isEmpty()) {
                throw memory.refusal(kept
                        + Math.min(
                                whole, bytes(input, model, level, new Region(0, 0, 8 * size + 200, 8 * size + 200))));
            }
            layouts.add(layout.get());
        }
        return new StagedSolve(input, model, recipe, layouts, memory, workers);
    }

    private static int reach(Level level) {
        return level.factor() * level.schedule().reach();
    }

    /** What a stage holds at most. */
    private long bytes(Picture input, ImagingModel model, Level level, Region frame) {
        int width = Reduced.cells(frame.width(), level.factor());
        int height = Reduced.cells(frame.height(), level.factor());
        int channels = level.brightness() ? 1 : model.channels();
        boolean linear = model.form().isLight();
        int planes = level.schedule().planes(channels)
                + (model.weighted() ? PictureProblem.weightPlanes(channels, linear) : 0)
                + (model.bounds().aboveSky() ? 2 * channels : 0)
                + (level.kernels() == null ? 0 : PictureProblem.VARYING_PLANES);
        // The input is copied to crop it, and again to fill its holes. Then come the data and the start, or later the
        // result.
        int copies = (frame.contains(input.bounds()) ? 0 : 1)
                + (input.alpha() != null || !model.overlays().isEmpty() ? 2 : 0);
        boolean converted = linear || model.form().gray() || level.factor() > 1 || level.brightness();
        return PictureProblem.bytes(
                        new BlurOperator(
                                level.kernel(), width, height, model.blur().boundary()),
                        channels,
                        planes,
                        workers.threads())
                + (long) Float.BYTES * copies * input.channels() * frame.width() * frame.height()
                + (long) Float.BYTES * (converted ? 2 : 1) * channels * width * height;
    }

    /** Grown up and to the left until its corner lies on a multiple. */
    private static Region aligned(Region region, int multiple) {
        int left = region.x() % multiple;
        int top = region.y() % multiple;
        return new Region(region.x() - left, region.y() - top, region.width() + left, region.height() + top);
    }
}
