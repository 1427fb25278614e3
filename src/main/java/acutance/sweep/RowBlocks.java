package acutance.sweep;

import acutance.operator.Grid;
import acutance.parallel.Workers;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Visits every row of unknowns on the workers' threads, in blocks that no thread count alters. */
record RowBlocks(Grid grid, Workers workers) {
    private static final int ROWS_AT_ONCE = 32;

    interface Task {
        void run(int first, int last, Totals sums);
    }

    /** Each thread gets a task of its own. The sums are added up in the order of the rows. */
    Totals sum(Supplier<Task> tasks) {
        Totals[] blocks = new Totals[(grid.down.unknowns() + ROWS_AT_ONCE - 1) / ROWS_AT_ONCE];
        workers.forEachWith(blocks.length, () -> {
            Task task = tasks.get();
            return block -> {
                blocks[block] = new Totals();
                int first = grid.down.first() + block * ROWS_AT_ONCE;
                task.run(first, Math.min(first + ROWS_AT_ONCE - 1, grid.down.last()), blocks[block]);
            };
        });
        Totals total = new Totals();
        for (Totals block : blocks) {
            total.add(block);
        }
        return total;
    }

    void forEach(IntConsumer body) {
        sum(() -> (first, last, unused) -> {
            for (int y = first; y <= last; y++) {
                body.accept(y);
            }
        });
    }

    /** The system is slow to hand out fresh memory, so the threads share that too. */
    float[][] newPlanes(int count) {
        float[][] planes = new float[count][];
        workers.forEach(count, i -> planes[i] = grid.newPlane());
        return planes;
    }
}
