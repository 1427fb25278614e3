package acutance.sparse;

import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/**
 * One of the paper's two ways to state V. Both keep the vector Mx − v up to date, for their matrix M and vector v, so
 * that moving one unknown costs one column of M, and an unknown that rests on a bound moves nothing.
 */
abstract sealed class Form permits QuadraticForm, NormalForm {
    final DMatrixSparseCSC matrix;
    final double[] vector;
    /** The aᵢᵢ, which the subclass fills in. */
    final double[] diagonal;

    Form(DMatrixSparseCSC matrix, double[] vector) {
        this.matrix = matrix;
        this.vector = vector;
        this.diagonal = new double[matrix.numCols];
    }

    /** ∇V(x)ᵢ, given Mx − v. */
    abstract double gradient(int i, double[] misfit);

    abstract double objective(double[] x, double[] misfit);

    /** The relative residual that a history shows. */
    abstract double residual(double[] x, double[] misfit, Box box);

    /** sᵀAs for a step s, given Mx − v before and after it. */
    abstract double curvature(double[] step, double[] before, double[] after);

    final int size() {
        return matrix.numCols;
    }

    /** Corrects Mx − v for a change in xᵢ. */
    final void move(int i, double change, double[] misfit) {
        int[] rows = matrix.nz_rows;
        double[] values = matrix.nz_values;
        for (int k = matrix.col_idx[i], end = matrix.col_idx[i + 1]; k < end; k++) {
            misfit[rows[k]] += change * values[k];
        }
    }

    /** V and its gradient at x, computed afresh. */
    final Point at(double[] x) {
        return new Point(x);
    }

    final class Point {
        final double[] misfit = new double[vector.length];
        private final double[] x;

        private Point(double[] x) {
            this.x = x;
            for (int row = 0; row < misfit.length; row++) {
                misfit[row] = -vector[row];
            }
            for (int i = 0; i < x.length; i++) {
                move(i, x[i], misfit);
            }
        }

        double gradient(int i) {
            return Form.this.gradient(i, misfit);
        }

        double objective() {
            return Form.this.objective(x, misfit);
        }
    }

    /** A copy with repeated entries summed, once the matrix is seen to be finite and to fit its vector. */
    static DMatrixSparseCSC checkedCopy(DMatrixSparseCSC matrix, String name, double[] vector, String vectorName) {
        if (matrix.numRows < 1 || matrix.numCols < 1) {
            throw new IllegalArgumentException(name + " is empty; it needs at least one row and one column");
        }
        if (vector.length != matrix.numRows) {
            throw new IllegalArgumentException(name + " is " + matrix.numRows + " x " + matrix.numCols + " but "
                    + vectorName + " has " + vector.length + " entries; it needs one for each row");
        }
        DMatrixSparseCSC copy = matrix.copy();
        CommonOps_DSCC.duplicatesAdd(copy, null);
        copy.createCoordinateIterator().forEachRemaining(entry -> {
            if (!Double.isFinite(entry.value)) {
                throw new IllegalArgumentException(
                        place(name, entry.row, entry.col) + " is " + entry.value + "; every entry must be finite");
            }
        });
        return copy;
    }

    static String place(String name, int row, int column) {
        return name + "(" + (row + 1) + "," + (column + 1) + ")";
    }
}
