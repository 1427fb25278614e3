package acutance.sweep;

import acutance.operator.Grid;
import java.util.SplittableRandom;

/**
 * The order of one shuffled sweep, which depends on its number alone.
 *
 * <p>The rows are cut into bands at least as tall as the kernel, at a fresh height each sweep. Every other band is
 * relaxed first, and then the rest. Bands of one turn share no residual, so threads may take them in any order, or at
 * once, with the same result. Within a band the rows are shuffled, and within a row the phases.
 */
final class Shuffle {
    private static final int LEAST_HEIGHT = 24;

    private final Grid grid;
    private final int number;
    private final int height;
    private final int top;

    /** The bands of the whole picture that lie above the first of this frame: an even number. */
    private final int skipped;

    Shuffle(Grid grid, int number) {
        this(grid, number, 0);
    }

    /** @param origin the frame's first row in the whole picture. A part's rows then come in the same order as there */
    Shuffle(Grid grid, int number, int origin) {
        this.grid = grid;
        this.number = number;
        height = Math.max(LEAST_HEIGHT, grid.down.taps());
        int above = origin + new SplittableRandom(number).nextInt(2 * height);
        skipped = above / (2 * height) * 2;
        top = grid.down.first() - above + skipped * height;
    }

    /** How many bands there are; band b belongs to turn b mod 2. The first may be empty. */
    int bands() {
        return (grid.down.last() - top) / height + 1;
    }

    /**
     * The first of the residual's rows that this band is the first to change; the next band's is one past its last. Bands
     * of the first turn reach into their neighbours.
     */
    int firstReached(int band) {
        if (band == bands()) {
            return grid.down.size();
        }
        int reach = band % 2 == 0 ? -grid.down.centre() : grid.down.taps() - 1 - grid.down.centre();
        return Math.max(0, Math.min(grid.down.size(), top + band * height + reach));
    }

    /** Calls the visitor with each of the band's rows in order, and the order of that row's phases. */
    void visit(int band, RowVisitor visitor) {
        int first = Math.max(grid.down.first(), top + band * height);
        int end = Math.min(grid.down.last() + 1, top + (band + 1) * height);
        SplittableRandom random = new SplittableRandom(((long) number << 32) + skipped + band);
        for (int row : permutation(Math.max(0, end - first), random)) {
            visitor.visit(first + row, permutation(grid.period, random));
        }
    }

    private static int[] permutation(int count, SplittableRandom random) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }

    interface RowVisitor {
        void visit(int y, int[] phases);
    }
}
