package acutance.denoise;

import acutance.numeric.VectorSupport;

/** Products and inverses of the small matrices of a {@link GroupFilter}. {@link ScalarMatrices} is the version to read. */
abstract class SmallMatrices {
    /** The vector version where this Java has one. */
    static SmallMatrices best() {
        return VectorSupport.choose("acutance.denoise.VectorMatrices", SmallMatrices.class, new ScalarMatrices());
    }

    /** Whether a product or an inverse may have so many columns. Any multiple of 32 does. */
    abstract boolean fits(int columns);

    /**
     * product = A·B, for small matrices stored row by row, except that Aᵢₖ is {@code a[i * rowStep + k * columnStep]}.
     * The rows are a multiple of 4, and the columns must {@link #fits fit}.
     */
    abstract void multiply(
            float[] product, float[] a, int rowStep, int columnStep, float[] b, int rows, int inner, int columns);

    /** Inverts a small positive definite matrix in place, by Gauss-Jordan elimination, which then needs no pivoting. */
    final void invert(float[] matrix, int size) {
        float[] pivotRow = new float[size];
        float[] column = new float[size];
        for (int k = 0; k < size; k++) {
            float reciprocal = 1 / matrix[k * size + k];
            for (int j = 0; j < size; j++) {
                pivotRow[j] = matrix[k * size + j] * reciprocal;
                column[j] = matrix[j * size + k];
            }
            // With this entry, clearing column k leaves the inverse's column in its place.
            pivotRow[k] = 1 + reciprocal;
            eliminate(matrix, size, column, pivotRow);
            pivotRow[k] = reciprocal;
            System.arraycopy(pivotRow, 0, matrix, k * size, size);
        }
    }

    /** Takes from every row its entry of {@code column} times the pivot row. */
    abstract void eliminate(float[] matrix, int size, float[] column, float[] pivotRow);
}
