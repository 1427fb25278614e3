package acutance.sparse;

import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** The paper's problem P1, V(x) = ½xᵀAx − xᵀb. The vector kept is the gradient, Ax − b. */
final class QuadraticForm extends Form {
    // Both as shares of √(aᵢᵢaⱼⱼ), and wide enough for a matrix that was rounded when it was saved.
    private static final double ASYMMETRY_ALLOWED = 1e-8;
    private static final double EXCESS_ALLOWED = 1e-4;

    private final double scale;

    QuadraticForm(DMatrixSparseCSC a, double[] b) {
        super(checkedCopy(square(a), "A", b, "b"), Vectors.finiteCopy(b, "b"));
        scale = Vectors.length(b.length, i -> b[i]);
        for (int i = 0; i < size(); i++) {
            diagonal[i] = matrix.get(i, i);
            if (!(diagonal[i] > 0)) {
                throw new IllegalArgumentException("the diagonal entry " + place("A", i, i) + " is " + diagonal[i]
                        + "; every diagonal entry must be positive");
            }
        }
        DMatrixSparseCSC transpose = CommonOps_DSCC.transpose(matrix, null, null);
        CommonOps_DSCC.add(1, matrix, -1, transpose, null, null, null)
                .createCoordinateIterator()
                .forEachRemaining(gap -> requireSymmetric(gap.row, gap.col, gap.value));
        matrix.createCoordinateIterator().forEachRemaining(entry -> requireConvex(entry.row, entry.col, entry.value));
    }

    private static DMatrixSparseCSC square(DMatrixSparseCSC a) {
        if (a.numRows != a.numCols) {
            throw new IllegalArgumentException("A is " + a.numRows + " x " + a.numCols
                    + " but must be square; for such a matrix, use least squares");
        }
        return a;
    }

    private void requireSymmetric(int row, int column, double gap) {
        if (Math.abs(gap) > ASYMMETRY_ALLOWED * Math.sqrt(diagonal[row]) * Math.sqrt(diagonal[column])) {
            throw new IllegalArgumentException("A is not symmetric: " + place("A", row, column) + " is "
                    + matrix.get(row, column) + " but " + place("A", column, row) + " is " + matrix.get(column, row)
                    + "; give both triangles, or use least squares");
        }
    }

    private void requireConvex(int row, int column, double value) {
        if (Math.abs(value) > (1 + EXCESS_ALLOWED) * Math.sqrt(diagonal[row]) * Math.sqrt(diagonal[column])) {
            throw new IllegalArgumentException(
                    "A is not positive semidefinite, so the sweeps could diverge: the square of "
                            + place("A", row, column) + " exceeds " + place("A", row, row) + " times "
                            + place("A", column, column) + "; check the matrix, or use least squares");
        }
    }

    @Override
    double gradient(int i, double[] misfit) {
        return misfit[i];
    }

    @Override
    double objective(double[] x, double[] misfit) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * (misfit[i] - vector[i]);
        }
        return sum / 2;
    }

    /** The KKT residual. */
    @Override
    double residual(double[] x, double[] misfit, Box box) {
        return Vectors.ratio(box.projectedLength(x, i -> misfit[i]), scale);
    }

    /** The gradient changes by As. A clearly negative sᵀAs proves that A is not semidefinite. */
    @Override
    double curvature(double[] step, double[] before, double[] after) {
        double sum = 0;
        double slack = 0;
        for (int i = 0; i < step.length; i++) {
            sum += step[i] * (after[i] - before[i]);
            slack += EXCESS_ALLOWED * diagonal[i] * step[i] * step[i] + 1e-12 * Math.abs(step[i] * before[i]);
        }
        if (sum < -slack) {
            throw new IllegalArgumentException("A is not positive semidefinite, so the sweeps diverge or miss the"
                    + " minimum: the objective curves downwards along a step; check the matrix, or use least squares");
        }
        return sum;
    }
}
