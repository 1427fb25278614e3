package acutance.sweep;

import acutance.numeric.RowLoops;
import acutance.numeric.Simd;
import acutance.operator.DataTerm;
import acutance.operator.Grid;
import acutance.operator.MeanWeights;
import acutance.operator.RowWork;
import acutance.parallel.Workers;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The fast sweep: the same updates as {@link PlainSweep}, in the order of {@link Shuffle}, a row at a time.
 *
 * <ol>
 *   <li>Gather Cᵀr for the whole row, from the {@link DataTerm}.
 *   <li>Relax its phases one after another, each correcting for the steps before it ({@link RowGram}).
 *   <li>Scatter the row's steps into r.
 * </ol>
 *
 * <p>Where the data have weights, the gather, aᵢᵢ and the scatter stay exact. Step 2 would need a band of CᵀVC for every
 * pixel, and takes √(mᵢmⱼ)·(CᵀC)ᵢⱼ instead, for the {@link MeanWeights} m. That is exact where v is even across the
 * kernel. Elsewhere a row's steps differ a little from the plain sweep's, but they vanish at the same solution.
 */
final class RowSweep implements Sweep {
    private final Grid grid;
    private final DataTerm data;
    private final @Nullable MeanWeights meanWeights;
    private final Simd simd;
    private final Workers workers;

    /** See {@link Shuffle}. */
    int origin;

    /** @param meanWeights null if the data will have no weights */
    RowSweep(DataTerm data, @Nullable MeanWeights meanWeights, Workers workers) {
        this.data = data;
        grid = data.grid;
        this.meanWeights = meanWeights;
        simd = data.simd;
        this.workers = workers;
    }

    @Override
    public double run(Quadratic problem, double omega, int number, float[] steps, float[] oldResidual) {
        return forEachRow(problem, omega, number, oldResidual, (y, phases, work) -> {
            DataTerm.Band gram = data.band(y);
            grid.clear(work.diagonal);
            simd.addScaled(work.diagonal, 0, gram.gram().norms, 0, gram.scale(), grid.ones, grid.rowLength);
            if (problem.weights != null) {
                Objects.requireNonNull(meanWeights).apply(problem.weights, y, work);
            } else {
                System.arraycopy(grid.ones, 0, work.scales, 0, grid.rowLength);
            }
            if (gram.gram().scales != null) {
                RowLoops.multiply(work.scales, gram.gram().scales, work.scales);
            }
            data.gather(problem.residual, y, work);
            problem.addPenalty(work, grid, simd);
            relax(phases, gram, y, work);
            System.arraycopy(work.steps, work.middle, steps, work.start, grid.rowLength);
            data.scatter(problem, y, work);
        });
    }

    /** r −= Cx. */
    void subtractBlurred(Quadratic problem) {
        forEachRow(problem, 1, 0, null, (y, phases, work) -> {
            System.arraycopy(problem.x, work.start, work.steps, work.middle, grid.rowLength);
            data.scatter(problem, y, work);
        });
    }

    /** The least ‖column‖² of a pixel in the frame. */
    double leastNorm() {
        double least = Double.POSITIVE_INFINITY;
        for (int y = 0; y < grid.down.size(); y++) {
            DataTerm.Band row = data.band(y);
            least = Math.min(least, row.scale() * row.gram().leastNorm);
        }
        return least;
    }

    private interface RowTask {
        void run(int y, int[] phases, RowWork work);
    }

    /** Returns V's change, summed in an order that no thread count alters. */
    private double forEachRow(
            Quadratic problem, double omega, int number, float @Nullable [] oldResidual, RowTask task) {
        Shuffle shuffle = new Shuffle(grid, number, origin);
        double[] changes = new double[shuffle.bands()];
        for (int turn = 0; turn < 2; turn++) {
            int firstBand = turn;
            workers.forEachWith((changes.length + 1 - turn) / 2, () -> {
                RowWork work = problem.newWork(grid, omega);
                return index -> {
                    int band = firstBand + 2 * index;
                    if (oldResidual != null) {
                        // Saved here, in order, it is also in the cache when the shuffled rows come for it.
                        int from = grid.row(shuffle.firstReached(band));
                        int to = grid.row(shuffle.firstReached(band + 1));
                        System.arraycopy(problem.residual, from, oldResidual, from, to - from);
                    }
                    shuffle.visit(band, (y, phases) -> {
                        workers.checkCancelled();
                        work.start = grid.row(y);
                        work.floor = problem.floor.row(y, grid);
                        task.run(y, phases, work);
                    });
                    for (float change : work.objectiveChange) {
                        changes[band] += change;
                    }
                    grid.clear(work.objectiveChange);
                };
            });
        }
        double total = 0;
        for (double change : changes) {
            total += change;
        }
        return total;
    }

    private void relax(int[] phases, DataTerm.Band band, int y, RowWork work) {
        DataTerm.Coupling coupling = data.coupling(band, y);
        work.couplingScale = band.scale();
        grid.clear(work.steps);
        grid.clear(work.scaledSteps);
        for (int phase : phases) {
            coupling.sum(phase, work);
            simd.relax(work, phase * grid.lanes, grid.lanes, grid.shift(phase, -1), grid.shift(phase, 1));
        }
    }
}
