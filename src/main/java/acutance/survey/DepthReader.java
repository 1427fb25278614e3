package acutance.survey;

import acutance.blur.BlurField;
import acutance.blur.Depth;
import acutance.image.Region;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Takes a {@link BlurMap} for missed focus. Too large a radius rings and too small a one only leaves some softness, so each node gets a
 * low quantile of the chances of all the cells around it. Beside a sharp edge that is the sharp side's radius, which leaves no halo.
 */
final class DepthReader {
    private static final double QUANTILE = 0.15;

    /** A node hears this many cells beyond the next nodes. */
    private static final int OVERLAP = 3;

    private DepthReader() {}

    /** From the map of an area's copy that is so many times smaller. */
    static Depth depth(BlurMap map, int factor, Region area, Region bounds) {
        int step = (Math.max(map.columns, map.rows) + Depth.MOST_CELLS - 1) / Depth.MOST_CELLS;
        int columns = Math.max(2, (map.columns + step - 1) / step + 1);
        int rows = Math.max(2, (map.rows + step - 1) / step + 1);
        List<Double> radii = IntStream.range(0, columns * rows)
                .mapToObj(node -> factor * spread(map, node % columns * step, node / columns * step, step + OVERLAP))
                .map(Depth::radius)
                .toList();
        double unit = BlurField.unit(bounds);
        return new Depth(
                (area.x() - bounds.width() / 2.0) / unit,
                (area.y() - bounds.height() / 2.0) / unit,
                step * factor * BlurMap.CELL / unit,
                columns,
                radii);
    }

    /** Around the corner of a cell, out to so many cells. */
    private static double spread(BlurMap map, int column, int row, int reach) {
        double[] chances = new double[BlurMap.SIZES];
        double total = 0;
        for (int j = Math.max(0, row - reach); j < Math.min(map.rows, row + reach); j++) {
            for (int i = Math.max(0, column - reach); i < Math.min(map.columns, column + reach); i++) {
                total++;
                for (int size = 0; size < chances.length; size++) {
                    chances[size] += map.cell(i, j).sizes[size];
                }
            }
        }
        double left = QUANTILE * total;
        int size = 0;
        while (left > chances[size]) {
            left -= chances[size++];
        }
        return size == 0 ? 0 : BlurMap.spread(size - 0.5 + left / chances[size]);
    }
}
