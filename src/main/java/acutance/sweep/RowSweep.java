package acutance.sweep;

import acutance.parallel.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The fast sweep: the same updates as {@link PlainSweep}, in the order of {@link Shuffle}, a row at a time.
 *
 * <ol>
 *   <li>Gather Cᵀr for the whole row, from the {@link DataTerm}.
 *   <li>Relax its phases one after another, each correcting for the steps before it ({@link RowGram}).
 *   <li>Scatter the row's steps into r.
 * </ol>
 */
final class RowSweep implements Sweep {
    private final Grid grid;
    private final Penalty penalty;
    private final DataTerm data;
    private final Spans spans;
    private final Workers workers;

    RowSweep(DataTerm data, Penalty penalty, Workers workers) {
        this.data = data;
        grid = data.grid;
        this.penalty = penalty;
        spans = data.spans;
        this.workers = workers;
    }

    @Override
    public double run(Channel channel, double omega, int number, float[] steps, float[] oldResidual) {
        float[] anchorWeights = new float[grid.rowLength];
        float[] shiftWeights = new float[grid.rowLength];
        Arrays.fill(anchorWeights, penalty.mu);
        Arrays.fill(shiftWeights, penalty.shift);
        return forEachRow(channel, omega, number, oldResidual, (y, phases, work) -> {
            DataTerm.Band gram = data.band(y);
            data.gather(channel, y, work);
            grid.clear(work.diagonal);
            spans.addScaled(work.diagonal, 0, gram.gram().norms, 0, gram.scale(), grid.ones, grid.rowLength);
            addEdges(work);
            if (penalty.mu > 0) {
                spans.addEdge(work, 0, grid.rowLength, channel.anchor, work.start, anchorWeights, 0);
            }
            if (penalty.shift > 0) {
                spans.addEdge(work, 0, grid.rowLength, grid.zeros, 0, shiftWeights, 0);
            }
            relax(phases, gram, work);
            System.arraycopy(work.steps, work.middle, steps, work.start, grid.rowLength);
            data.scatter(channel, y, work);
        });
    }

    /** r −= Cx. */
    void subtractBlurred(Channel channel) {
        forEachRow(channel, 1, 0, null, (y, phases, work) -> {
            System.arraycopy(channel.x, work.start, work.steps, work.middle, grid.rowLength);
            data.scatter(channel, y, work);
        });
    }

    /** x += β · (x − earlier), inside the box, with the residual kept true. */
    void extrapolate(Channel channel, float[] earlier, double beta) {
        forEachRow(channel, 1, 0, null, (y, phases, work) -> {
            spans.extrapolate(work, earlier, (float) beta, grid.rowLength);
            data.scatter(channel, y, work);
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
    private double forEachRow(Channel channel, double omega, int number, float @Nullable [] oldResidual, RowTask task) {
        Shuffle shuffle = new Shuffle(grid, number);
        double[] changes = new double[shuffle.bands()];
        for (int turn = 0; turn < 2; turn++) {
            int firstBand = turn;
            workers.forEachWith((changes.length + 1 - turn) / 2, () -> {
                RowWork work = new RowWork(grid, channel.x, penalty.right, omega);
                work.ceiling = penalty.ceiling;
                return index -> {
                    int band = firstBand + 2 * index;
                    if (oldResidual != null) {
                        // Saved here, in order, it is also in the cache when the shuffled rows come for it.
                        int from = grid.row(shuffle.firstReached(band));
                        int to = grid.row(shuffle.firstReached(band + 1));
                        System.arraycopy(channel.residual, from, oldResidual, from, to - from);
                    }
                    shuffle.visit(band, (y, phases) -> {
                        workers.checkCancelled();
                        work.start = grid.row(y);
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

    private void addEdges(RowWork work) {
        int start = work.start;
        int lanes = grid.lanes;
        int inner = grid.rowLength - lanes;
        int above = start - grid.rowLength;
        spans.addEdge(work, 0, grid.rowLength, work.x, above, penalty.down, above);
        spans.addEdge(work, 0, grid.rowLength, work.x, start + grid.rowLength, penalty.down, start);
        spans.addEdge(work, 0, inner, work.x, start + lanes, penalty.right, start);
        spans.addEdge(work, lanes, inner, work.x, start, penalty.right, start);
        // The last phase and the first are neighbours too, one strip apart.
        spans.addEdge(work, inner, lanes, work.x, start + 1, penalty.right, start + inner);
        spans.addEdge(work, 0, lanes, work.x, start + inner - 1, penalty.right, start + inner - 1);
    }

    private void relax(int[] phases, DataTerm.Band scaled, RowWork work) {
        RowGram gram = scaled.gram();
        work.couplingScale = scaled.scale();
        grid.clear(work.steps);
        for (int phase : phases) {
            int at = phase * grid.lanes;
            spans.sum(work.coupling, 0, work.steps, work.middle + at, gram.bands[phase], grid.lanes);
            for (RowGram.Border border : gram.borders[phase]) {
                work.coupling[border.lane()] = border.band().sumAt(work.steps, work.middle + at + border.lane());
            }
            spans.relax(work, at, grid.lanes, grid.shift(phase, -1), grid.shift(phase, 1));
        }
    }
}
