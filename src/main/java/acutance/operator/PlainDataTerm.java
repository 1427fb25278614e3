package acutance.operator;

import acutance.blur.BlurOperator.Column;
import acutance.blur.Columns;
import acutance.image.Region;
import acutance.numeric.Simd;
import java.util.List;
import java.util.stream.IntStream;

/** The data term from the columns cᵢ of C, a pixel and a tap at a time. */
public final class PlainDataTerm extends DataTerm {
    public final Columns blur;

    public PlainDataTerm(Columns blur, Grid grid) {
        super(grid, Simd.scalar());
        this.blur = blur;
    }

    /** cᵢᵀr. */
    public double gather(float[] residual, Column column) {
        Region lit = column.region();
        double sum = 0;
        for (int v = 0; v < lit.height(); v++) {
            int row = grid.row(lit.y() + v);
            for (int u = 0; u < lit.width(); u++) {
                sum += column.weight(v * lit.width() + u) * residual[row + grid.column(lit.x() + u)];
            }
        }
        return sum;
    }

    /** cᵢᵀVcᵢ. */
    public double diagonal(WeightedResidual problem, Column column) {
        if (problem.weights == null) {
            return column.squaredNorm();
        }
        Region lit = column.region();
        double sum = 0;
        for (int v = 0; v < lit.height(); v++) {
            for (int u = 0; u < lit.width(); u++) {
                double tap = column.weight(v * lit.width() + u);
                sum += tap * tap * problem.weights[grid.row(lit.y() + v) + grid.column(lit.x() + u)];
            }
        }
        return sum;
    }

    /** Takes step · Vcᵢ from the residual. */
    public void scatter(WeightedResidual problem, Column column, double step) {
        Region lit = column.region();
        for (int v = 0; v < lit.height() && step != 0; v++) {
            int row = grid.row(lit.y() + v);
            for (int u = 0; u < lit.width(); u++) {
                int at = row + grid.column(lit.x() + u);
                float weight = problem.weights == null ? 1 : problem.weights[at];
                problem.residual[at] -= (float) (weight * step * column.weight(v * lit.width() + u));
            }
        }
    }

    @Override
    public void gather(float[] residual, int y, RowWork work) {
        grid.clear(work.descent);
        for (int x = grid.across.first(); x <= grid.across.last(); x++) {
            work.descent[grid.column(x)] = (float) gather(residual, blur.column(x, y));
        }
    }

    @Override
    public void scatter(WeightedResidual problem, int y, RowWork work) {
        for (int x = grid.across.first(); x <= grid.across.last(); x++) {
            scatter(problem, blur.column(x, y), work.steps[work.middle + grid.column(x)]);
        }
    }

    @Override
    public Band band(int y) {
        int first = grid.across.first();
        List<Column> columns = IntStream.rangeClosed(first, grid.across.last())
                .mapToObj(x -> blur.column(x, y))
                .toList();
        RowGram.Entries products = (x, other) -> columns.get(x - first).dot(columns.get(other - first));
        return new Band(new RowGram(grid, new double[grid.across.taps()], x -> true, products), 1);
    }
}
