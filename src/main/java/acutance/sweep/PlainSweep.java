package acutance.sweep;

import acutance.blur.BlurOperator;
import acutance.parallel.Workers;

/** Projected SOR in normal form, a pixel and a tap at a time. It runs the natural order, and is what the tests trust. */
final class PlainSweep implements Sweep {
    private final PlainDataTerm data;
    private final Grid grid;
    private final Penalty penalty;
    private final Workers workers;

    PlainSweep(PlainDataTerm data, Penalty penalty, Workers workers) {
        this.data = data;
        grid = data.grid;
        this.penalty = penalty;
        this.workers = workers;
    }

    @Override
    public double run(Channel channel, double omega, int number, float[] steps, float[] oldResidual) {
        System.arraycopy(channel.residual, 0, oldResidual, 0, oldResidual.length);
        double objectiveChange = 0;
        for (int y = grid.down.first(); y <= grid.down.last(); y++) {
            workers.checkCancelled();
            for (int x = grid.across.first(); x <= grid.across.last(); x++) {
                objectiveChange += relax(channel, x, y, omega, steps);
            }
        }
        return objectiveChange;
    }

    /** xᵢ ← clamp(xᵢ − ω ∇V(x)ᵢ / aᵢᵢ), and r corrected at once. Returns V's change. */
    double relax(Channel channel, int x, int y, double omega, float[] steps) {
        float[] values = channel.x;
        int pixel = grid.row(y) + grid.column(x);
        double old = values[pixel];

        // The data term: −∇V = cᵢᵀr and aᵢᵢ = ‖cᵢ‖², for this pixel's column cᵢ of C.
        BlurOperator.Column column = data.blur.column(x, y);
        double descent = data.gather(channel, column);
        double diagonal = column.squaredNorm();

        // The prior: each neighbour, the anchor and the shift pull the pixel towards themselves.
        int left = grid.row(y) + grid.column(x - 1);
        int right = grid.row(y) + grid.column(x + 1);
        int above = pixel - grid.rowLength;
        descent += penalty.right[left] * (values[left] - old)
                + penalty.right[pixel] * (values[right] - old)
                + penalty.down[above] * (values[above] - old)
                + penalty.down[pixel] * (values[pixel + grid.rowLength] - old)
                + penalty.mu * (channel.anchor[pixel] - old)
                - penalty.shift * old;
        diagonal += penalty.right[left] + penalty.right[pixel] + penalty.down[above] + penalty.down[pixel];
        diagonal = Math.max(diagonal + penalty.mu + penalty.shift, Spans.LEAST_DIAGONAL);

        values[pixel] = (float) Math.min(Math.max(old + omega * descent / diagonal, 0), penalty.ceiling);
        double step = values[pixel] - old;
        steps[pixel] = (float) step;
        data.scatter(channel, column, step);
        return step * (diagonal * step / 2 - descent);
    }
}
