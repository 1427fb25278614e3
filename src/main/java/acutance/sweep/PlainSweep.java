package acutance.sweep;

import acutance.blur.BlurOperator;
import acutance.numeric.Simd;
import acutance.operator.Grid;
import acutance.operator.PlainDataTerm;
import acutance.parallel.Workers;

/** Projected SOR in normal form, a pixel and a tap at a time. It is what the tests trust, and runs the natural order where {@link NaturalSweep} cannot. */
final class PlainSweep implements Sweep {
    private final PlainDataTerm data;
    private final Grid grid;
    private final Workers workers;

    PlainSweep(PlainDataTerm data, Workers workers) {
        this.data = data;
        grid = data.grid;
        this.workers = workers;
    }

    @Override
    public double run(Quadratic problem, double omega, int number, float[] steps, float[] oldResidual) {
        System.arraycopy(problem.residual, 0, oldResidual, 0, oldResidual.length);
        double objectiveChange = 0;
        for (int y = grid.down.first(); y <= grid.down.last(); y++) {
            workers.checkCancelled();
            for (int x = grid.across.first(); x <= grid.across.last(); x++) {
                objectiveChange += relax(problem, x, y, omega, steps);
            }
        }
        return objectiveChange;
    }

    /** xᵢ ← clamp(xᵢ − ω ∇V(x)ᵢ / aᵢᵢ), and r corrected at once. Returns V's change. */
    double relax(Quadratic problem, int x, int y, double omega, float[] steps) {
        float[] values = problem.x;
        int pixel = grid.row(y) + grid.column(x);
        double old = values[pixel];

        // The data term: −∇V = cᵢᵀr and aᵢᵢ = ‖cᵢ‖², for this pixel's column cᵢ of C, each with the data's weights.
        BlurOperator.Column column = data.blur.column(x, y);
        double descent = data.gather(problem.residual, column);
        double diagonal = data.diagonal(problem, column);

        // The prior: each neighbour, the anchor and the shift pull the pixel towards themselves.
        int left = grid.row(y) + grid.column(x - 1);
        int right = grid.row(y) + grid.column(x + 1);
        int above = pixel - grid.rowLength;
        float mu = problem.anchorWeights == null ? problem.mu : problem.anchorWeights[pixel];
        descent += problem.right[left] * (values[left] - old)
                + problem.right[pixel] * (values[right] - old)
                + problem.down[above] * (values[above] - old)
                + problem.down[pixel] * (values[pixel + grid.rowLength] - old)
                + mu * (problem.anchor[pixel] - old)
                - problem.shift * old
                + (problem.pull == null ? 0 : problem.pull[pixel]);
        diagonal += problem.right[left] + problem.right[pixel] + problem.down[above] + problem.down[pixel];
        diagonal = Math.max(diagonal + mu + problem.shift, Simd.LEAST_DIAGONAL);

        float floor = problem.floor.row(y, grid)[grid.column(x)];
        values[pixel] = (float) Math.min(Math.max(old + omega * descent / diagonal, floor), problem.ceiling);
        double step = values[pixel] - old;
        steps[pixel] = (float) step;
        data.scatter(problem, column, step);
        return step * (diagonal * step / 2 - descent);
    }
}
