package acutance.restore;

import acutance.blur.BlurOperator;
import acutance.image.Mask;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;
import acutance.parallel.Workers;
import acutance.sweep.PictureProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lays a plan out in {@link Stage stages} that fit into memory. */
record Setup(Memory memory, Workers workers) {
    /** An automatic solve that would take more than this goes in parts even where there is room, since they cost it little. */
    private static final long MOST_BYTES = 800L << 20;

    /** For a region, with enough around it that it comes out as it would in the whole picture. */
    Restoration start(Picture input, Plan plan, @Nullable Picture truth, Region region) {
        return start(input, plan, truth, region, Levels.of(plan, channels(input, plan)));
    }

    Restoration start(Picture input, Plan plan, @Nullable Picture truth, Region region, List<Level> levels) {
        boolean gray = plan.settings().gray();
        inside(region, input);
        Picture original = truth == null
                ? null
                : new WorkingForm(gray, false)
                        .shown(Quality.matched(input, truth).crop(region));
        return new Restoration(
                plan, new ResultView(masked(input, plan, region, levels), input, gray, region), original, workers);
    }

    /** Under a mask, only its box is solved. */
    private Solve masked(Picture input, Plan plan, Region region, List<Level> levels) {
        Mask mask = plan.mask();
        if (mask.isNone() || plan.leavesAlone()) {
            return solve(input, plan, region, levels);
        }
        Region box = mask.covered()
                .filter(region::overlaps)
                .map(covered -> covered.grown(0, region))
                .orElse(null);
        return box == null
                ? new NoSolve(input, plan.form())
                : new MaskedSolve(solve(input, plan, box, levels), box, mask, input, plan.form());
    }

    private Solve solve(Picture input, Plan plan, Region region, List<Level> levels) {
        if (plan.leavesAlone()) {
            return new NoSolve(input, plan.form());
        }
        Level first = levels.get(0);
        int size = Math.max(plan.kernel().width(), plan.kernel().height());
        Region outer = aligned(region.grown(16 + 2 * size, input.bounds()), first.factor());
        long plane = (long) Float.BYTES * channels(input, plan) * outer.width() * outer.height();
        long most = plan.isAutomatic() ? MOST_BYTES : Long.MAX_VALUE;
        long whole = bytes(input, plan, levels.get(levels.size() - 1), outer);
        if (first.factor() == 1 && (!plan.maySplit() || (whole <= most && memory.has(whole)))) {
            memory.require(whole);
            return new Stage(input, plan, first, outer, null, workers);
        }
        // The result and its residual, and at half size a start, a tint and a change.
        long kept = plane + plane / 4 + (levels.size() > 1 ? 3 * plane / 4 : 0);
        kept = levels.get(levels.size() - 1).factor() > 1 ? 0 : kept;
        long room = Math.min(most, memory.free(kept + Math.min(most, whole)) - kept);
        List<Layout> layouts = new ArrayList<>();
        for (Level level : levels) {
            // A start that is nearly right needs less around it.
            Optional<Layout> layout = Layout.whole(level, region, outer, layouts.isEmpty() ? 16 + 2 * size : 8 + size)
                    .split(frame -> bytes(input, plan, level, frame) <= room);
            if (layout.isEmpty()) {
                throw memory.refusal(kept
                        + Math.min(whole, bytes(input, plan, level, new Region(0, 0, 8 * size + 200, 8 * size + 200))));
            }
            layouts.add(layout.get());
        }
        return new StagedSolve(input, plan, layouts, memory, workers);
    }

    /** What a stage holds at most. */
    private long bytes(Picture input, Plan plan, Level level, Region frame) {
        int width = Reduced.cells(frame.width(), level.factor());
        int height = Reduced.cells(frame.height(), level.factor());
        int channels = level.brightness() ? 1 : channels(input, plan);
        boolean linear = plan.form().linear();
        int planes = level.schedules().get().extraPlanes(channels)
                + (plan.isWeighted() ? PictureProblem.weightPlanes(channels, linear) : 0)
                + (Ground.isNeeded(plan) ? 2 * channels : 0)
                + (level.kernels() == null ? 0 : PictureProblem.VARYING_PLANES);
        // The input is copied to crop it, and again to fill its holes. Then come the data and the start, or later the
        // result.
        int copies = (frame.contains(input.bounds()) ? 0 : 1)
                + (input.alpha() != null || !plan.overlays().isEmpty() ? 2 : 0);
        boolean converted = linear || plan.form().gray() || level.factor() > 1 || level.brightness();
        return PictureProblem.bytes(
                        new BlurOperator(level.kernel(), width, height, plan.boundary()),
                        channels,
                        planes,
                        workers.threads())
                + (long) Float.BYTES * copies * input.channels() * frame.width() * frame.height()
                + (long) Float.BYTES * (converted ? 2 : 1) * channels * width * height;
    }

    private static int channels(Picture input, Plan plan) {
        return plan.form().gray() ? 1 : input.channels();
    }

    /** Grown up and to the left until its corner lies on a multiple. */
    private static Region aligned(Region region, int multiple) {
        int left = region.x() % multiple;
        int top = region.y() % multiple;
        return new Region(region.x() - left, region.y() - top, region.width() + left, region.height() + top);
    }

    static Region inside(Region region, Picture picture) {
        if (!picture.bounds().contains(region)) {
            throw new IllegalArgumentException("the region reaches outside the " + picture.width() + " x "
                    + picture.height() + " picture; choose one inside it");
        }
        return region;
    }
}
