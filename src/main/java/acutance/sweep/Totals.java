package acutance.sweep;

/** The sums over a channel, after a sweep, from which its report and the Wolfe tests are made. No product with C. */
final class Totals {
    /** ‖r‖². */
    double squaredResidual;

    /** Σ wₑ(xᵢ − xⱼ)² + μ‖x − z‖². */
    double penalty;

    /** ‖s‖². */
    double squaredStep;

    /** sᵀAs = ‖Cs‖² + Σ wₑ(sᵢ − sⱼ)² + (μ + σ)‖s‖², where Cs = r − r⁺. */
    double curvature;

    void add(Totals other) {
        squaredResidual += other.squaredResidual;
        penalty += other.penalty;
        squaredStep += other.squaredStep;
        curvature += other.curvature;
    }

    /** Adds one row's share. */
    void addRow(DataTerm data, int y, Channel channel, float[] steps, float[] oldResidual, Penalty weights) {
        Grid grid = data.grid;
        Spans spans = data.spans;
        int at = grid.row(y);
        int length = grid.rowLength;
        double step = spans.squaredDistance(steps, at, grid.zeros, 0, grid.ones, 0, length);
        squaredStep += step;
        squaredResidual += data.squaredResidual(channel, y);
        curvature += data.curvature(channel, oldResidual, y)
                + roughness(grid, at, steps, weights, spans)
                + (weights.mu + weights.shift) * step;
        penalty += roughness(grid, at, channel.x, weights, spans);
        if (weights.mu > 0) {
            penalty += weights.mu * spans.squaredDistance(channel.x, at, channel.anchor, at, grid.ones, 0, length);
        }
    }

    private static double roughness(Grid grid, int at, float[] plane, Penalty weights, Spans spans) {
        int inner = grid.rowLength - grid.lanes;
        return spans.squaredDistance(plane, at, plane, at + grid.rowLength, weights.down, at, grid.rowLength)
                + spans.squaredDistance(plane, at, plane, at + grid.lanes, weights.right, at, inner)
                + spans.squaredDistance(plane, at + inner, plane, at + 1, weights.right, at + inner, grid.lanes);
    }
}
