package acutance.denoise;

import java.util.Arrays;

/** The matrix arithmetic a float at a time: the definition, and the fallback where Java has no vectors. */
final class ScalarMatrices extends SmallMatrices {
    @Override
    boolean fits(int columns) {
        return true;
    }

    @Override
    void multiply(
            float[] product, float[] a, int rowStep, int columnStep, float[] b, int rows, int inner, int columns) {
        Arrays.fill(product, 0, rows * columns, 0);
        for (int i = 0; i < rows; i++) {
            for (int k = 0; k < inner; k++) {
                float factor = a[i * rowStep + k * columnStep];
                for (int j = 0; j < columns; j++) {
                    product[i * columns + j] += factor * b[k * columns + j];
                }
            }
        }
    }

    @Override
    void eliminate(float[] matrix, int size, float[] column, float[] pivotRow) {
        for (int i = 0; i < size; i++) {
            float factor = column[i];
            for (int j = 0; j < size; j++) {
                matrix[i * size + j] -= factor * pivotRow[j];
            }
        }
    }
}
