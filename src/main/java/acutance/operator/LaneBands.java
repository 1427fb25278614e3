package acutance.operator;

import acutance.numeric.LaneTaps;
import acutance.numeric.RowLoops;
import acutance.numeric.Simd;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What stands for a {@link RowGram}'s band where the blur varies. The exact band differs for every pixel. This one holds,
 * for each lane, the correlation cᵢᵀcⱼ / ‖cᵢ‖‖cⱼ‖ of its own strip's kernel, and the pixels' own norms scale it.
 */
final class LaneBands {
    /** Away from the top and bottom, the rows between two nodes share about so many bands. */
    private static final int BETWEEN_NODES = 6;

    private final FieldTaps field;

    private final Grid grid;
    private final Simd simd;
    private final int sharing;

    /** By phase: the steps to the pixels 1 to the left, 1 to the right, 2 to the left, and so on. */
    final int[][] offsets;

    private final Map<Integer, float[][]> kept = new ConcurrentHashMap<>();

    LaneBands(FieldTaps field, Grid grid, Simd simd) {
        this.field = field;
        this.grid = grid;
        this.simd = simd;

        sharing = (int) Math.max(1, field.down.spacing() / BETWEEN_NODES);
        offsets = new int[grid.period][2 * (grid.across.taps() - 1)];
        for (int phase = 0; phase < grid.period; phase++) {
            for (int t = 0; t < offsets[phase].length; t++) {
                offsets[phase][t] = grid.shift(phase, t % 2 == 0 ? -1 - t / 2 : 1 + t / 2);
            }
        }
    }

    /** For each pair of the {@link #offsets}, as far as any is not zero, the weights of all lanes. */
    float[][] of(int y) {
        int middle = y / sharing * sharing + sharing / 2;
        return kept.computeIfAbsent(grid.down.isInterior(y) && grid.down.isInterior(middle) ? middle : y, this::band);
    }

    private float[][] band(int y) {
        RowTaps row = new RowTaps(field, grid).of(y, simd);
        float[][] products = new float[grid.across.taps()][grid.lanes];
        int reach = 0;
        for (int group = 0; group < field.groups; group++) {
            LaneTaps taps = row.byRow[group];
            float[] weights = row.weights[group];
            for (int j = 0; j < grid.down.taps(); j++) {
                for (int t = taps.starts[j]; t < taps.starts[j + 1]; t++) {
                    for (int other = t; other < taps.starts[j + 1]; other++) {
                        int distance = (taps.offsets[t] - taps.offsets[other]) / grid.lanes;
                        simd.addScaled(
                                products[distance],
                                group * LaneTaps.WIDTH,
                                weights,
                                taps.places[t],
                                1,
                                weights,
                                taps.places[other],
                                LaneTaps.WIDTH);
                        reach = Math.max(reach, distance);
                    }
                }
            }
        }
        for (int distance = 1; distance <= reach; distance++) {
            RowLoops.divide(products[distance], products[0]);
        }
        return Arrays.copyOfRange(products, 1, reach + 1);
    }
}
