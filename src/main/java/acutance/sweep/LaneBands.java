package acutance.sweep;

import acutance.blur.Kernel;
import acutance.blur.VaryingOperator;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * What stands for a {@link RowGram}'s band where the blur varies. The exact band differs for every pixel. This one holds,
 * for each lane, the correlation cᵢᵀcⱼ / ‖cᵢ‖‖cⱼ‖ of the nearest node's kernel, and the pixels' own norms scale it.
 */
final class LaneBands {
    private final VaryingOperator blur;
    private final Grid grid;

    /** By phase: the steps to the pixels 1 to the left, 1 to the right, 2 to the left, and so on. */
    final int[][] offsets;

    /** The row of nodes, and the kernel's rows that fall in the frame. */
    private record Key(int nodeRow, int first, int last) {}

    private final Map<Key, float[][]> kept = new ConcurrentHashMap<>();

    LaneBands(VaryingOperator blur, Grid grid) {
        this.blur = blur;
        this.grid = grid;
        offsets = new int[grid.period][2 * (grid.across.taps() - 1)];
        for (int phase = 0; phase < grid.period; phase++) {
            for (int t = 0; t < offsets[phase].length; t++) {
                offsets[phase][t] = grid.shift(phase, t % 2 == 0 ? -1 - t / 2 : 1 + t / 2);
            }
        }
    }

    /** For each of the {@link #offsets}, as far as any is not zero, the weights of all lanes. */
    float[][] of(int y) {
        return kept.computeIfAbsent(
                new Key((int) Math.round(blur.kernels().down().place(y)), grid.down.firstTap(y), grid.down.lastTap(y)),
                this::band);
    }

    private float[][] band(Key key) {
        float[][] byDistance = new float[grid.across.taps()][grid.lanes];
        Map<Integer, double[]> byNode = new HashMap<>();
        int reach = 0;
        for (int lane = 0; lane < grid.lanes; lane++) {
            double[] products = byNode.computeIfAbsent(
                    (int) Math.round(blur.kernels().across().place(blur.middle(lane))),
                    column -> products(blur.kernels().node(column, key.nodeRow), key));
            for (int d = 1; d < products.length; d++) {
                if (products[d] != 0) {
                    byDistance[d][lane] = (float) (products[d] / products[0]);
                    reach = Math.max(reach, d);
                }
            }
        }
        return IntStream.range(0, 2 * reach)
                .mapToObj(t -> byDistance[1 + t / 2])
                .toArray(float[][]::new);
    }

    private static double[] products(Kernel kernel, Key key) {
        double[] sums = new double[kernel.width()];
        for (int j = key.first; j <= key.last; j++) {
            for (int i = 0; i < sums.length; i++) {
                double tap = kernel.tap(i, j);
                for (int d = 0; tap != 0 && i + d < sums.length; d++) {
                    sums[d] += tap * kernel.tap(i + d, j);
                }
            }
        }
        return sums;
    }
}
