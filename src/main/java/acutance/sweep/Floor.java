package acutance.sweep;

import acutance.numeric.RowLoops;
import acutance.operator.Grid;
import acutance.operator.MeanWeights;
import acutance.operator.RowWork;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The bottom of the box, for one channel. It is 0 but where a pixel's light fell on burnt-out data. Those set no limit on the
 * lamp among them, so the least error in its rim is paid for with black pixels beside it, or a hole in its middle.
 *
 * <p>A pixel whose light was nearly all burnt out stays white. One whose light was partly so stays as bright as the darkest datum
 * nearby.
 */
final class Floor {
    static final Floor ZERO = new Floor(new float[0][]);

    /** Shares of a pixel's light that were burnt out: where its floor begins to rise, reaches the ground, and is white. */
    private static final float TOUCHED = 0.02f;

    private static final float HIDDEN = 0.25f;
    private static final float LOST = 0.9f;

    /** By row of unknowns; null for a row of zeros. */
    private final float[] @Nullable [] rows;

    private Floor(float[] @Nullable [] rows) {
        this.rows = rows;
    }

    /** This one, raised to a plane of the frame's size wherever that is higher. The plane is continued outwards. */
    Floor raisedTo(float[] plane, RowBlocks blocks) {
        Grid grid = blocks.grid();
        int width = grid.across.size();
        float[] @Nullable [] raised = new float[grid.down.unknowns()][];
        blocks.forEach(y -> {
            float[] row = Arrays.copyOf(row(y, grid), grid.rowLength);
            int from = Math.max(0, Math.min(grid.down.size() - 1, y)) * width;
            for (int x = grid.across.first(); x <= grid.across.last(); x++) {
                row[grid.column(x)] = Math.max(row[grid.column(x)], plane[from + Math.max(0, Math.min(width - 1, x))]);
            }
            raised[y - grid.down.first()] = row;
        });
        return new Floor(raised);
    }

    float[] row(int y, Grid grid) {
        float[] row = rows.length == 0 ? null : rows[y - grid.down.first()];
        return row == null ? grid.zeros : row;
    }

    /** @param scratch a plane that is 0 outside the frame, and stays so */
    static Floor under(float[] data, DataWeights camera, MeanWeights means, RowBlocks blocks, float[] scratch) {
        Grid grid = blocks.grid();
        float burnt = camera.surelyBurnt();
        // How many of the frame's rows before each have anything burnt out.
        int[] before = new int[grid.down.size() + 1];
        blocks.forEach(y -> {
            if (y >= 0 && y < grid.down.size()) {
                before[y + 1] = mark(data, burnt, scratch, grid.row(y), grid.rowLength);
            }
        });
        for (int y = 0; y < grid.down.size(); y++) {
            before[y + 1] += before[y];
        }
        if (before[grid.down.size()] == 0) {
            return ZERO;
        }
        DarkestNearby ground = new DarkestNearby(data, grid);
        float[] @Nullable [] rows = new float[grid.down.unknowns()][];

        blocks.sum(() -> {
            RowWork work = new RowWork(grid, scratch, scratch, 1);
            return (first, last, unused) -> {
                for (int y = first; y <= last; y++) {
                    int top = Math.max(0, y - grid.down.taps());
                    if (before[Math.min(grid.down.size(), y + grid.down.taps())] == before[top]) {
                        continue;
                    }
                    float[] shares = means.of(scratch, y, work);
                    float[] row = null;
                    for (int at = 0; at < shares.length; at++) {
                        float share = shares[at];
                        if (share > TOUCHED) {
                            row = row == null ? grid.newRow() : row;
                            row[at] = share >= LOST
                                    ? burnt
                                    : ground.near(grid.pixel(at), y)
                                            * Math.min(1, (share - TOUCHED) / (HIDDEN - TOUCHED));
                        }
                    }
                    rows[y - grid.down.first()] = row;
                }
            };
        });
        return new Floor(rows);
    }

    /** Marks a row's burnt-out data with 1, and returns 1 if there are any. */
    private static int mark(float[] data, float burnt, float[] marks, int at, int length) {
        int any = 0;
        Arrays.fill(marks, at, at + length, 0);
        for (int i = at; i < at + length; i++) {
            if (data[i] >= burnt) {
                marks[i] = 1;
                any = 1;
            }
        }
        return any;
    }

    /** The darkest datum within about a kernel's width of each place. */
    private static final class DarkestNearby {
        private final int cell;
        private final float[][] darkest;

        DarkestNearby(float[] data, Grid grid) {
            cell = Math.max(grid.across.taps(), grid.down.taps()) / 2 + 2;
            darkest = new float[(grid.down.size() - 1) / cell + 1][(grid.across.size() - 1) / cell + 1];
            for (float[] row : darkest) {
                Arrays.fill(row, 1);
            }
            float[] line = grid.newRow();
            float[] least = grid.newRow();
            for (int j = 0; j < darkest.length; j++) {
                Arrays.fill(least, 1);
                for (int y = j * cell; y < Math.min(grid.down.size(), (j + 1) * cell); y++) {
                    grid.copyRow(data, y, line);
                    RowLoops.least(least, line);
                }
                for (int x = 0; x < grid.across.size(); x++) {
                    darkest[j][x / cell] = Math.min(darkest[j][x / cell], least[grid.column(x)]);
                }
            }
        }

        float near(int x, int y) {
            float least = 1;
            for (int j = Math.max(0, y / cell - 1); j <= y / cell + 1 && j < darkest.length; j++) {
                for (int i = Math.max(0, x / cell - 1); i <= x / cell + 1 && i < darkest[j].length; i++) {
                    least = Math.min(least, darkest[j][i]);
                }
            }
            return least;
        }
    }
}
