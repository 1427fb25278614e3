package acutance.volume;

import acutance.engine.Memory;
import acutance.engine.TileGrid;
import acutance.image.Region;
import acutance.parallel.Workers;
import acutance.solver.Solver;
import acutance.solver.Stop;
import acutance.solver.SweepReport;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The deconvolution of one stack, a round at a time. One that does not fit into memory goes in overlapping blocks, each of its whole
 * depth, since a plane's haze comes from all the others. One thread at a time makes rounds, and any may look at the result meanwhile.
 */
public final class VolumeSolve {
    /** A block is solved with so many pixels around it that are not used. Beyond those it has unknowns of its own, as the stack has. */
    private static final int OVERLAP = 16;

    private final Volume data;
    private final VolumeRecipe recipe;
    private final Workers workers;
    private final TileGrid blocks;
    private final Volume result;
    private final Volume residual;
    private final List<SweepReport> history = new CopyOnWriteArrayList<>();

    private record Running(Region region, SplitProblem problem, Solver solver, double secondsBefore) {}

    private @Nullable Running running;
    private int blocksDone;
    private Stop worst = Stop.CONVERGED;
    private volatile @Nullable Stop stop;
    private volatile double brightening = 1;

    /** A round is never cancelled halfway, so that the solve can be taken up again. */
    public VolumeSolve(Volume data, VolumeRecipe recipe, Memory memory, int threads) {
        this.data = data;
        this.recipe = recipe;
        workers = Workers.of(threads);
        long kept = 2L * Float.BYTES * data.width() * data.height() * data.depth();
        long room = memory.free(kept + bytes(data.bounds())) - kept;
        blocks = TileGrid.fitting(data.bounds(), part -> bytes(part) <= room)
                .orElseThrow(() -> memory.refusal(kept + bytes(new Region(0, 0, 1, 1).grown(256, data.bounds()))));
        result = new Volume(
                data.width(),
                data.height(),
                Stream.of(data.planes()).map(float[]::clone).toArray(float[][]::new));
        residual = Volume.blank(data.width(), data.height(), data.depth());
        stop = recipe.mostRounds() == 0 ? Stop.SWEEP_LIMIT : null;
    }

    private long bytes(Region part) {
        return SplitProblem.bytes(recipe.model().psf(), part.grown(OVERLAP, data.bounds()), data.depth());
    }

    /** The round of this index, which is made if it is the next one. Empty if the solve ended before it. */
    public synchronized Optional<SweepReport> round(int index) {
        if (index == history.size() && stop == null) {
            makeRound();
        }
        return index < history.size() ? Optional.of(history.get(index)) : Optional.empty();
    }

    private void makeRound() {
        if (running == null) {
            Region region = blocks.part(blocksDone).grown(OVERLAP, data.bounds());
            SplitProblem problem = recipe.problem(data.crop(region), workers);
            running = new Running(
                    region,
                    problem,
                    new Solver(problem, recipe.solverSettings()),
                    history.isEmpty() ? 0 : history.get(history.size() - 1).seconds());
        }
        Running block = running;
        SweepReport made = block.solver.sweep().orElseThrow();
        Optional<Stop> ending = block.solver.stop();
        brightening = Math.max(1, block.problem.brightening);
        if (ending.isPresent() || blocks.count() == 1) {
            workers.forEach(data.depth(), z -> collect(block, z));
        }
        history.add(new SweepReport(
                history.size() + 1,
                made.omega(),
                made.phase(),
                made.objective(),
                made.step(),
                made.residual(),
                block.secondsBefore + made.seconds()));
        if (ending.isPresent()) {
            running = null;
            blocksDone++;
            worst = ending.get() == Stop.CONVERGED ? worst : ending.get();
            stop = blocksDone == blocks.count() || worst == Stop.DIVERGED ? worst : null;
        }
    }

    /** The result starts as the data, and each block adds its share of the change. A lone block's is shown as it forms. */
    private void collect(Running block, int z) {
        Region part = blocks.part(blocksDone);
        Region region = block.region;
        float[] row = new float[region.width()];
        float[] seen = data.planes()[z];
        float[] sharp = result.planes()[z];
        float[] left = residual.planes()[z];
        float[] ownLeft = block.problem.residual().planes()[z];
        for (int y = part.y(); y < part.y() + part.height(); y++) {
            block.problem.row(y - region.y(), z, row);
            int own = (y - region.y()) * region.width();
            if (blocks.count() == 1) {
                System.arraycopy(row, 0, sharp, own, row.length);
                System.arraycopy(ownLeft, own, left, own, row.length);
                continue;
            }
            for (int x = part.x(), at = y * data.width() + x; x < part.x() + part.width(); x++, at++) {
                float share = blocks.share(blocksDone, x, y);
                sharp[at] += share * (row[x - region.x()] - seen[at]);
                left[at] += share * ownLeft[own + x - region.x()];
            }
        }
    }

    /** As it stands. Where there was no data, it may be NaN. */
    public Volume result() {
        return result;
    }

    public Volume residual() {
        return residual;
    }

    /** How many times brighter the specimen has become, now that its haze is back in it: Σx² over Σd², in the latest block. */
    public double brightening() {
        return brightening;
    }

    public int blocks() {
        return blocks.count();
    }

    public int rounds() {
        return history.size();
    }

    public int expectedRounds() {
        return stop != null ? rounds() : blocks.count() * recipe.usualRounds();
    }

    /** Empty while it goes on. */
    public Optional<Stop> stop() {
        return Optional.ofNullable(stop);
    }
}
