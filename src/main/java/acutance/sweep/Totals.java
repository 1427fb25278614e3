package acutance.sweep;

import acutance.numeric.Simd;
import acutance.operator.Grid;

/** The sums over a channel, after a sweep, from which its report and the Wolfe tests are made. No product with C. */
final class Totals {
    /** ‖r‖². */
    double squaredResidual;

    /** 2V. */
    double energy;

    /** ‖s‖². */
    double squaredStep;

    /** ∇V(x)ᵀs. */
    double slope;

    /** sᵀAs = Σ vᵢ(Cs)ᵢ² + Σ wₑ(sᵢ − sⱼ)² + Σ (μᵢ + σ)sᵢ², where Cs is the change in the residual. */
    double curvature;

    void add(Totals other) {
        squaredResidual += other.squaredResidual;
        energy += other.energy;
        squaredStep += other.squaredStep;
        slope += other.slope;
        curvature += other.curvature;
    }

    /** Adds row y's share of the data term, where it has no weights. */
    void addData(Quadratic problem, int y, float[] oldResidual, Grid grid, Simd simd) {
        int at = grid.row(y);
        double squares = simd.dot(problem.residual, at, problem.residual, at, grid.rowLength);
        squaredResidual += squares;
        energy += squares;
        curvature += simd.squaredDistance(problem.residual, at, oldResidual, at, grid.ones, 0, grid.rowLength);
    }

    /** Adds row y's share of the rest, and returns its ‖s‖². */
    double addPenalty(Quadratic problem, int y, float[] steps, Grid grid, Simd simd) {
        int at = grid.row(y);
        int length = grid.rowLength;
        double step = simd.dot(steps, at, steps, at, length);
        curvature += roughness(problem, at, steps, grid, simd) + problem.shift * step;
        energy += roughness(problem, at, problem.x, grid, simd);
        if (problem.anchorWeights != null) {
            curvature += simd.squaredDistance(steps, at, grid.zeros, 0, problem.anchorWeights, at, length);
            energy += simd.squaredDistance(problem.x, at, problem.anchor, at, problem.anchorWeights, at, length);
        } else if (problem.mu > 0) {
            curvature += problem.mu * step;
            energy += problem.mu * simd.squaredDistance(problem.x, at, problem.anchor, at, grid.ones, 0, length);
        }
        if (problem.pull != null) {
            // Once, not twice: each pair of channels is met from both sides.
            energy -= simd.dot(problem.pull, at, problem.x, at, length);
        }
        return step;
    }

    private static double roughness(Quadratic problem, int at, float[] plane, Grid grid, Simd simd) {
        int inner = grid.rowLength - grid.lanes;
        return simd.squaredDistance(plane, at, plane, at + grid.rowLength, problem.down, at, grid.rowLength)
                + simd.squaredDistance(plane, at, plane, at + grid.lanes, problem.right, at, inner)
                + simd.squaredDistance(plane, at + inner, plane, at + 1, problem.right, at + inner, grid.lanes);
    }
}
