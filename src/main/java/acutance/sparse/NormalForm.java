package acutance.sparse;

import org.ejml.data.DMatrixSparseCSC;

/** The paper's problem P2, halved: V(x) = ½‖Cx − d‖². The vector kept is Cx − d, and CᵀC is never formed. */
final class NormalForm extends Form {
    private final double scale;

    NormalForm(DMatrixSparseCSC c, double[] d) {
        super(checkedCopy(c, "C", d, "d"), Vectors.finiteCopy(d, "d"));
        scale = length(d);
        matrix.createCoordinateIterator().forEachRemaining(entry -> {
            diagonal[entry.col] += entry.value * entry.value;
        });
        for (int i = 0; i < size(); i++) {
            if (Double.isInfinite(diagonal[i])) {
                throw new IllegalArgumentException("column " + (i + 1) + " of C is too large to square; scale it down");
            }
        }
    }

    @Override
    double gradient(int i, double[] misfit) {
        double sum = 0;
        for (int k = matrix.col_idx[i], end = matrix.col_idx[i + 1]; k < end; k++) {
            sum += matrix.nz_values[k] * misfit[matrix.nz_rows[k]];
        }
        return sum;
    }

    @Override
    double objective(double[] x, double[] misfit) {
        return Vectors.squaredLength(misfit.length, row -> misfit[row]) / 2;
    }

    /** ‖Cx − d‖ / ‖d‖. */
    @Override
    double residual(double[] x, double[] misfit, Box box) {
        return Vectors.ratio(length(misfit), scale);
    }

    /** ‖Cs‖², where Cs is the change in the misfit. */
    @Override
    double curvature(double[] step, double[] before, double[] after) {
        return Vectors.squaredLength(before.length, row -> after[row] - before[row]);
    }

    private static double length(double[] vector) {
        return Vectors.length(vector.length, row -> vector[row]);
    }
}
