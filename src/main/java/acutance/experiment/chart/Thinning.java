package acutance.experiment.chart;

import java.util.stream.IntStream;

/** Drops the points of a line that would not change a pixel, so that drawing costs by width and not by length. */
final class Thinning {
    private Thinning() {}

    /** The indices to keep, of from ≤ i &lt; to: the first, lowest, highest and last in each column of pixels. */
    static int[] keep(double[] x, double[] y, int from, int to) {
        IntStream.Builder kept = IntStream.builder();
        int first = from;
        while (first < to) {
            int last = first;
            int lowest = first;
            int highest = first;
            while (last + 1 < to && (int) x[last + 1] == (int) x[first]) {
                last++;
                lowest = y[last] < y[lowest] ? last : lowest;
                highest = y[last] > y[highest] ? last : highest;
            }
            int previous = -1;
            for (int i : new int[] {first, Math.min(lowest, highest), Math.max(lowest, highest), last}) {
                if (i != previous) {
                    kept.add(i);
                }
                previous = i;
            }
            first = last + 1;
        }
        return kept.build().toArray();
    }
}
