package acutance.sweep;

import acutance.numeric.Simd;
import acutance.operator.DataTerm;
import acutance.operator.Grid;
import acutance.operator.RowGram;
import acutance.operator.RowWork;
import acutance.parallel.Workers;
import java.util.Arrays;

/**
 * The updates of {@link PlainSweep} in its own order, with the residual gathered and scattered a row at a time as in
 * {@link RowSweep}. It is for data without weights and an exact {@link RowGram}, where the two differ only by rounding.
 */
final class NaturalSweep implements Sweep {
    private final Simd scalar = Simd.scalar();
    private final DataTerm data;
    private final Grid grid;
    private final Workers workers;

    NaturalSweep(DataTerm data, Workers workers) {
        this.data = data;
        grid = data.grid;
        this.workers = workers;
    }

    @Override
    public double run(Quadratic problem, double omega, int number, float[] steps, float[] oldResidual) {
        System.arraycopy(problem.residual, 0, oldResidual, 0, oldResidual.length);
        RowWork work = problem.newWork(grid, omega);
        Arrays.fill(work.scales, 1);
        double change = 0;
        for (int y = grid.down.first(); y <= grid.down.last(); y++) {
            workers.checkCancelled();
            DataTerm.Band band = data.band(y);
            work.start = grid.row(y);
            work.couplingScale = band.scale();
            grid.clear(work.diagonal);
            data.simd.addScaled(work.diagonal, 0, band.gram().norms, 0, band.scale(), grid.ones, grid.rowLength);
            data.gather(problem.residual, y, work);
            problem.addPenalty(work, grid, data.simd);
            change += relax(band.gram(), work);
            System.arraycopy(work.steps, work.middle, steps, work.start, grid.rowLength);
            data.scatter(problem, y, work);
        }
        return change;
    }

    /** From left to right. Returns V's change. */
    private double relax(RowGram gram, RowWork work) {
        grid.clear(work.steps);
        grid.clear(work.scaledSteps);
        double change = 0;
        int phase = grid.column(grid.across.first()) / grid.lanes;
        int lane = grid.column(grid.across.first()) % grid.lanes;
        for (int x = grid.across.first(); x <= grid.across.last(); x++) {
            int column = phase * grid.lanes + lane;
            int round = grid.rowLength - grid.lanes - 1;
            work.coupling[0] = gram.band(phase, lane).sumAt(work.scaledSteps, work.middle + column);
            work.objectiveChange[0] = 0;
            scalar.relax(
                    work, column, 1, phase == 0 ? round : -grid.lanes, phase == grid.period - 1 ? -round : grid.lanes);
            change += work.objectiveChange[0];
            if (++phase == grid.period) {
                phase = 0;
                lane++;
            }
        }
        return change;
    }
}
