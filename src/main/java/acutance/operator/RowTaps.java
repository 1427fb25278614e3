package acutance.operator;

import acutance.numeric.LaneTaps;
import acutance.numeric.Simd;
import java.util.Arrays;

/** The taps by which one row of unknowns reaches the frame, blended from {@link FieldTaps}. For one thread. */
final class RowTaps {
    /** By group of lanes: a sum for each kernel row, to scatter, and one for each kernel column, to gather. */
    final LaneTaps[] byRow;

    final LaneTaps[] byColumn;
    /** As {@link #byRow}, with each step reversed. */
    final LaneTaps[] backwards;

    final float[][] weights;
    final float[][] squares;

    private final FieldTaps field;
    private final Grid grid;

    /** Each tap's step to the row that it lights, and its column. */
    private final int[] lit;

    private final int[] columns;
    /** Where each row that is lit lies among the nodes. */
    private final double[] places;

    private int row = Integer.MIN_VALUE;

    RowTaps(FieldTaps field, Grid grid) {
        int mostTaps = field.mostTaps;
        this.field = field;
        this.grid = grid;
        byRow = new LaneTaps[field.groups];
        byColumn = new LaneTaps[field.groups];
        backwards = new LaneTaps[field.groups];
        Arrays.setAll(byRow, group -> new LaneTaps(mostTaps, grid.down.taps()));
        Arrays.setAll(backwards, group -> byRow[group].withOtherOffsets());
        Arrays.setAll(byColumn, group -> new LaneTaps(mostTaps, grid.across.taps()));
        weights = new float[field.groups][mostTaps * LaneTaps.WIDTH];
        squares = new float[field.groups][mostTaps * LaneTaps.WIDTH];
        lit = new int[mostTaps];
        places = new double[grid.down.taps()];
        columns = new int[mostTaps];
    }

    /** Makes them those of row y, and returns itself. */
    RowTaps of(int y, Simd simd) {
        for (int j = 0; y != row && j < places.length; j++) {
            places[j] = field.down.place(y + j - grid.down.centre());
        }
        for (int group = 0; y != row && group < field.groups; group++) {
            int count = blend(y, group, simd);
            sortByColumn(byColumn[group], count);
            float[] plain = weights[group];
            float[] squared = squares[group];
            for (int i = 0; i < count * LaneTaps.WIDTH; i++) {
                squared[i] = plain[i] * plain[i];
            }
        }
        row = y;
        return this;
    }

    /** Sets the work's spare row to its wrapped steps, blurred by kernel row j. Returns whether that row has any taps. */
    boolean spread(int j, RowWork work, Simd simd) {
        grid.clear(work.spare);
        boolean any = false;
        for (int group = 0; group < field.groups; group++) {
            if (!byRow[group].isEmpty(j)) {
                int lane = group * LaneTaps.WIDTH;
                simd.addByLane(
                        work.spare,
                        lane,
                        work.steps,
                        work.middle + lane,
                        byRow[group],
                        j,
                        weights[group],
                        grid.lanes,
                        grid.rowLength);
                any = true;
            }
        }
        return any;
    }

    /** Returns the number of taps. */
    private int blend(int y, int group, Simd simd) {
        LaneTaps taps = byRow[group];
        int count = 0;
        for (int j = 0; j < grid.down.taps(); j++) {
            int below = j - grid.down.centre();
            if (field.hasRow[j] && y + below >= 0 && y + below < grid.down.size()) {
                double place = places[j];
                FieldTaps.Cell cell = field.cell((int) place, group);
                int first = cell.rowStarts[j];
                simd.blend(
                        weights[group],
                        count * LaneTaps.WIDTH,
                        cell.top,
                        cell.bottom,
                        first * LaneTaps.WIDTH,
                        (float) (place - (int) place),
                        (cell.rowStarts[j + 1] - first) * LaneTaps.WIDTH);
                for (int t = first; t < cell.rowStarts[j + 1]; t++, count++) {
                    columns[count] = cell.columns[t];
                    lit[count] = below * grid.rowLength;
                    taps.offsets[count] = (grid.across.centre() - cell.columns[t]) * grid.lanes;
                    backwards[group].offsets[count] = -taps.offsets[count];
                    taps.places[count] = count * LaneTaps.WIDTH;
                }
            }
            taps.starts[j + 1] = count;
        }
        return count;
    }

    /** A counting sort. */
    private void sortByColumn(LaneTaps taps, int count) {
        int[] starts = taps.starts;
        Arrays.fill(starts, 0);
        for (int t = 0; t < count; t++) {
            starts[columns[t]]++;
        }
        for (int i = 1; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
        for (int t = count - 1; t >= 0; t--) {
            int at = --starts[columns[t]];
            taps.offsets[at] = lit[t];
            taps.places[at] = t * LaneTaps.WIDTH;
        }
    }
}
