package acutance.blind;

import acutance.numeric.LatentLoops;
import acutance.parallel.Workers;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The kernel step for a path. Each tile's kernel is linear in the path's weights, k = Bw, so the tiles' equations add up to
 * A = Σ BᵀAB. Between two layers that still depends only on the offset, so it is one {@link KernelProblem}.
 */
final class PathFit {
    /** A tile's position in the field, and its equations in the box of {@link PathEstimate#at}. */
    record Term(double x, double y, KernelFit.Equations equations) {}

    private PathFit() {}

    static PathEstimate fit(PathEstimate start, List<Term> all, double ridge, Workers workers) {
        List<Term> terms =
                all.stream().filter(term -> !term.equations.isEmpty()).toList();
        if (terms.isEmpty()) {
            return start;
        }
        float[][][] offsets = new float[start.layers][start.layers][];
        float[] descent = new float[start.weights.length];
        workers.forEach(start.layers, a -> {
            for (Term term : terms) {
                addDescent(descent, start, a, term);
            }
            for (int b = a; b < start.layers; b++) {
                float[] table = new float[(2 * start.outline.width - 1) * (2 * start.outline.height - 1)];
                for (Term term : terms) {
                    addOffsets(table, start, a, b, term);
                }
                offsets[b][a] = new KernelEstimate(0, 0, table.length, 1, table).turned().taps;
                offsets[a][b] = table;
            }
        });
        return start.withWeights(KernelFit.solve(
                new KernelProblem(offsets, descent, start.outline.width, start.weights, ridge), sweep -> {}, workers));
    }

    private static void addDescent(float[] descent, PathEstimate path, int layer, Term term) {
        int width = path.outline.width;
        int reach = path.reach();
        for (PathEstimate.Share share : path.shares(layer, term.x, term.y)) {
            for (int row = 0; row < path.outline.height; row++) {
                LatentLoops.BEST.addScaled(
                        descent,
                        (layer * path.outline.height + row) * width,
                        term.equations.descent,
                        (row + reach + share.down()) * (width + 2 * reach) + reach + share.across(),
                        share.weight(),
                        width);
            }
        }
    }

    private static void addOffsets(float[] table, PathEstimate path, int a, int b, Term term) {
        int width = 2 * path.outline.width - 1;
        int margin = 2 * path.reach();
        int stride = width + 2 * margin;
        // The 16 pairs of shares fall on 9 offsets.
        Map<Integer, Float> weights = new TreeMap<>();
        for (PathEstimate.Share one : path.shares(a, term.x, term.y)) {
            for (PathEstimate.Share other : path.shares(b, term.x, term.y)) {
                weights.merge(
                        (margin + one.down() - other.down()) * stride + margin + one.across() - other.across(),
                        one.weight() * other.weight(),
                        Float::sum);
            }
        }
        weights.forEach((corner, weight) -> {
            for (int row = 0; row < table.length / width; row++) {
                LatentLoops.BEST.addScaled(
                        table, row * width, term.equations.offsets, corner + row * stride, weight, width);
            }
        });
    }
}
