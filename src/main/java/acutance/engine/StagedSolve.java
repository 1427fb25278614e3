package acutance.engine;

import acutance.image.Picture;
import acutance.image.Region;
import acutance.model.ImagingModel;
import acutance.parallel.Workers;
import acutance.solver.Stop;
import acutance.solver.SweepReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A solve as a series of {@link Stage stages}: level by level, and each level part by part. Only one stage is in memory at a time.
 * Their sweeps are numbered on, and the picture changes whenever one ends.
 */
final class StagedSolve implements Solve {
    /** An overview is first shown after so many sweeps. It is sharper than the input by then, in a third of its time. */
    private static final int GLIMPSE = 3;

    private final Picture input;
    private final ImagingModel model;
    private final Recipe recipe;
    private final List<Layout> layouts;
    private final Memory memory;
    private final Workers workers;

    /** The level under way, its parts that are not yet begun, and the one that is. */
    private int level;

    private final List<Integer> waiting = new ArrayList<>();
    private int part;
    private @Nullable Stage stage;

    /** What the parts of a reduced level have given so far. */
    private @Nullable TileBlender unknowns;

    private @Nullable TileBlender changes;

    private volatile @Nullable CoarseResult sketch;
    private volatile @Nullable TileBlender result;
    private volatile @Nullable Residuals residuals;
    private volatile @Nullable Region favoured;
    private volatile @Nullable Stop stop;
    private final AtomicInteger revision = new AtomicInteger();
    private volatile double fraction;
    private volatile double firstResidual = Double.NaN;
    private boolean converged = true;
    private int sweeps;
    private long nanos;

    StagedSolve(
            Picture input, ImagingModel model, Recipe recipe, List<Layout> layouts, Memory memory, Workers workers) {
        this.input = input;
        this.model = model;
        this.recipe = recipe;
        this.layouts = layouts;
        this.memory = memory;
        this.workers = workers;
    }

    @Override
    public Optional<SweepReport> sweep() {
        if (stop != null) {
            return Optional.empty();
        }
        long started = System.nanoTime();
        Optional<SweepReport> report = Optional.empty();
        try {
            report = sweepStage();
        } catch (CancellationException cancelled) {
            stop = Stop.CANCELLED;
        }
        if (stop != null) {
            stage = null;
        }
        nanos += System.nanoTime() - started;
        return report.map(made -> new SweepReport(
                ++sweeps, made.omega(), made.phase(), made.objective(), made.step(), made.residual(), nanos / 1e9));
    }

    private Optional<SweepReport> sweepStage() {
        Stage current = stage == null ? begin() : stage;
        stage = current;
        firstResidual = sweeps == 0 ? current.firstResidual() : firstResidual;
        Optional<SweepReport> report = current.sweep();
        fraction = Math.max(fraction, share(current.fraction()));
        Stop ending = current.stop().orElse(null);
        if (ending == Stop.CANCELLED || ending == Stop.DIVERGED) {
            stop = ending;
        } else if (ending != null) {
            end(current, ending);
        } else if (sweeps + 1 == GLIMPSE && isOverviewInOnePart()) {
            addToSketch(current, layouts.get(level), Workers.of(workers.threads()));
        }
        return report;
    }

    private boolean isOverviewInOnePart() {
        Layout layout = layouts.get(0);
        return layouts.size() == 1
                && layout.level().factor() > 1
                && layout.parts().count() == 1;
    }

    private Stage begin() {
        Layout layout = layouts.get(level);
        if (waiting.isEmpty()) {
            IntStream.range(0, layout.parts().count()).forEach(waiting::add);
        }
        Region first = favoured;
        part = waiting.stream()
                .filter(index -> first != null
                        && layout.level().factor() == 1
                        && layout.parts().part(index).overlaps(first))
                .findFirst()
                .orElse(waiting.get(0));
        waiting.remove((Integer) part);
        memory.sweepUp();
        CoarseResult smaller = sketch;
        return new Stage(
                input,
                model,
                recipe,
                layout.level(),
                layout.frame(layout.parts().part(part)),
                smaller == null ? null : smaller.start(),
                workers);
    }

    /** Not to be cancelled, since half a part would show. */
    private void end(Stage ended, Stop ending) {
        Layout layout = layouts.get(level);
        Workers steady = Workers.of(workers.threads());
        if (layout.level().factor() > 1) {
            addToSketch(ended, layout, steady);
        } else {
            addToResult(ended, layout, steady);
        }

        stage = null;
        if (level == layouts.size() - 1) {
            converged &= ending == Stop.CONVERGED;
            stop = !waiting.isEmpty() ? null : converged ? Stop.CONVERGED : Stop.SWEEP_LIMIT;
        } else if (waiting.isEmpty()) {
            level++;
        }
    }

    private void addToSketch(Stage ended, Layout layout, Workers steady) {
        Padding rim = layout.level().rim(model.blur().boundary());
        TileBlender x = unknowns == null ? TileBlender.blank(layout.parts(), rim, channels(layout)) : unknowns;
        x.add(part, band -> ended.unknowns(layout.inFrame(band, ended.frame)), steady);
        unknowns = waiting.isEmpty() ? null : x;
        Reduced start = new Reduced(x.picture, layout.covered(), layout.level().factor(), rim);
        start = waiting.isEmpty() && level + 1 < layouts.size() ? start.sharpened(steady) : start;
        if (layout.level().brightness()) {
            CoarseResult coloured = Objects.requireNonNull(sketch);
            sketch = waiting.isEmpty() ? new CoarseResult(start, coloured.change(), coloured.colour()) : coloured;
            return;
        }
        TileBlender change = changes == null ? TileBlender.blank(layout.parts(), Padding.NONE, channels()) : changes;
        change.add(part, band -> ended.change(layout.inFrame(band, ended.frame)), steady);
        changes = waiting.isEmpty() ? null : change;
        if (waiting.isEmpty()) {
            CoarseResult made = new CoarseResult(
                    start, new Reduced(change.picture, start.frame(), start.factor(), Padding.NONE), null);
            sketch =
                    level + 1 < layouts.size() && layouts.get(level + 1).level().brightness() ? made.parted() : made;
            revision.incrementAndGet();
        }
    }

    private int channels(Layout layout) {
        return layout.level().brightness() ? 1 : channels();
    }

    private void addToResult(Stage ended, Layout layout, Workers steady) {
        Region area = layout.covered();
        TileBlender mosaic = result != null
                ? result
                : layout.parts().count() == 1
                        ? TileBlender.blank(layout.parts(), Padding.NONE, channels())
                        : new TileBlender(layout.parts(), Padding.NONE, picture(area, 1));
        Residuals misfits = residuals != null ? residuals : new Residuals(area, channels(layout));
        CoarseResult smaller = sketch;
        ColourResult colour = smaller == null ? null : smaller.colour();
        mosaic.add(
                part,
                band -> {
                    misfits.set(band, ended.residual(band, 1));
                    return colour == null ? ended.picture(band, 1) : ended.picture(band, colour);
                },
                steady);
        result = mosaic;
        residuals = misfits;
        sketch = waiting.isEmpty() ? null : smaller;
        revision.incrementAndGet();
    }

    private int channels() {
        return model.channels();
    }

    /** The share of all the work that is done, when the present stage has done this much of its own. */
    private double share(double ofStage) {
        double done = 0;
        double all = 0;
        for (int i = 0; i < layouts.size(); i++) {
            Layout layout = layouts.get(i);
            TileGrid parts = layout.parts();
            double work =
                    (double) parts.area().width() * parts.area().height() * channels(layout) * usualSweeps(layout);
            all += work;
            done += i < level
                    ? work
                    : i > level ? 0 : work * (parts.count() - waiting.size() - 1 + ofStage) / parts.count();
        }
        return done / all;
    }

    private int usualSweeps(Layout layout) {
        return recipe.sweeps().usual(layout.level().schedule());
    }

    @Override
    public int expectedSweeps() {
        return layouts.stream()
                .mapToInt(layout -> layout.parts().count() * usualSweeps(layout))
                .sum();
    }

    @Override
    public double fraction() {
        return fraction;
    }

    @Override
    public int revision() {
        return revision.get();
    }

    @Override
    public boolean isSolved(Region region) {
        TileBlender mosaic = result;
        return mosaic != null && mosaic.covers(region);
    }

    @Override
    public Optional<String> nextStage() {
        int factor = layouts.get(level).level().factor();
        return stage != null
                ? Optional.empty()
                : Optional.of(!waiting.isEmpty() ? "" : factor == 1 ? "full size" : "1/" + factor + " size");
    }

    @Override
    public void favour(Region region) {
        favoured = region;
    }

    @Override
    public double firstResidual() {
        return firstResidual;
    }

    @Override
    public Optional<Stop> stop() {
        return Optional.ofNullable(stop);
    }

    @Override
    public Picture picture(Region region, int stride) {
        // In this order, since the sketch is dropped after the result is there.
        CoarseResult smaller = sketch;
        TileBlender mosaic = result;
        if (mosaic == null) {
            Picture sample = model.form().shown(input.sample(region, stride));
            return smaller == null ? sample : smaller.change().addedTo(sample, region, stride);
        }
        Region area = layouts.get(layouts.size() - 1).covered();
        boolean handOver = stop != null
                && stride == 1
                && region.equals(area)
                && !memory.has((long) Float.BYTES * channels() * area.width() * area.height());
        return handOver ? mosaic.picture : mosaic.picture.sample(region.moved(-area.x(), -area.y()), stride);
    }

    /** It is 0 where the picture's own size has not yet been solved. */
    @Override
    public Picture residual(Region region, int stride) {
        Residuals misfits = residuals;
        return misfits == null ? Reduced.blank(region, stride, 1).picture() : misfits.sample(region, stride);
    }
}
