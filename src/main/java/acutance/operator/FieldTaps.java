package acutance.operator;

import acutance.blur.Kernel;
import acutance.blur.KernelGrid;
import acutance.blur.VaryingOperator;
import acutance.numeric.LaneTaps;
import acutance.parallel.Workers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The taps of a {@link VaryingOperator}, laid out by lane. A cell is {@link LaneTaps#WIDTH} strips wide and reaches from one row
 * of nodes to the next. It lists only the taps that are not zero somewhere in it, so a thin path stays cheap.
 */
final class FieldTaps {
    /** Its taps, kernel row by kernel row. */
    static final class Cell {
        /** Where each kernel row's taps begin, and each tap's column. */
        final int[] rowStarts;

        final int[] columns;

        /** Each tap's weights, lane by lane, at the cell's top and at its bottom. */
        final float[] top;

        final float[] bottom;

        private Cell(VaryingOperator blur, KernelGrid kernels, int row, int firstLane) {
            int width = blur.across().taps();
            int left = (int) kernels.across().place(blur.middle(firstLane));
            int right = (int) kernels.across().place(blur.middle(firstLane + LaneTaps.WIDTH - 1)) + 1;
            BitSet used = new BitSet();
            for (int column = left; column <= right; column++) {
                mark(kernels.node(column, row), used);
                mark(kernels.node(column, row + 1), used);
            }
            int[] taps = used.stream().toArray();
            rowStarts = new int[blur.down().taps() + 1];
            Arrays.setAll(rowStarts, j -> used.get(0, j * width).cardinality());
            columns = Arrays.stream(taps).map(tap -> tap % width).toArray();
            top = new float[taps.length * LaneTaps.WIDTH];
            bottom = new float[top.length];
            for (int at = 0; at < top.length; at++) {
                double x = blur.middle(firstLane + at % LaneTaps.WIDTH);
                int tap = taps[at / LaneTaps.WIDTH];
                top[at] = (float) kernels.tapInRow(x, row, tap % width, tap / width);
                bottom[at] = (float) kernels.tapInRow(x, row + 1, tap % width, tap / width);
            }
        }

        private static void mark(Kernel kernel, BitSet used) {
            for (int j = 0; j < kernel.height(); j++) {
                for (int i = 0; i < kernel.width(); i++) {
                    if (kernel.tap(i, j) != 0) {
                        used.set(j * kernel.width() + i);
                    }
                }
            }
        }
    }

    final KernelGrid.Nodes down;

    /** The cells side by side. */
    final int groups;

    /** The most taps that one row of unknowns can have in a group. */
    final int mostTaps;

    /** Whether any cell has taps in each kernel row. */
    final boolean[] hasRow;

    private final int firstRow;
    private final Cell[] cells;

    /** @param kernels those of one of its passes */
    FieldTaps(VaryingOperator blur, KernelGrid kernels, Grid grid, Workers workers) {
        down = kernels.down();
        groups = (grid.across.size() + grid.across.taps() - 1) / grid.period / LaneTaps.WIDTH + 1;
        firstRow = (int) down.place(0);
        cells = new Cell[((int) down.place(grid.down.size() - 1) - firstRow + 1) * groups];
        workers.forEach(
                cells.length,
                at -> cells[at] = new Cell(blur, kernels, firstRow + at / groups, at % groups * LaneTaps.WIDTH));
        int[] most = mostByRow();
        mostTaps = Arrays.stream(most).sum();
        hasRow = new boolean[most.length];
        for (int j = 0; j < most.length; j++) {
            hasRow[j] = most[j] > 0;
        }
    }

    Cell cell(int nodeRow, int group) {
        return cells[(nodeRow - firstRow) * groups + group];
    }

    private int[] mostByRow() {
        return IntStream.range(0, cells[0].rowStarts.length - 1)
                .map(j -> Arrays.stream(cells)
                        .mapToInt(cell -> cell.rowStarts[j + 1] - cell.rowStarts[j])
                        .max()
                        .orElseThrow())
                .toArray();
    }
}
