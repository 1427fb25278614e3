package acutance.denoise;

import acutance.numeric.Simd;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link ScalarMatrices} on the Vector API. Loaded by name, since its module may be absent. */
final class VectorMatrices extends SmallMatrices {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED.length() > Simd.UNIT
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private static FloatVector load(float[] array, int at) {
        return FloatVector.fromArray(SPECIES, array, at);
    }

    @Override
    boolean fits(int columns) {
        return columns % (2 * LANES) == 0;
    }

    @Override
    void multiply(
            float[] product, float[] a, int rowStep, int columnStep, float[] b, int rows, int inner, int columns) {
        // A block of four rows by two vectors stays in registers.
        for (int i = 0; i < rows; i += 4) {
            for (int j = 0; j < columns; j += 2 * LANES) {
                FloatVector left0 = FloatVector.zero(SPECIES);
                FloatVector right0 = left0;
                FloatVector left1 = left0;
                FloatVector right1 = left0;
                FloatVector left2 = left0;
                FloatVector right2 = left0;
                FloatVector left3 = left0;
                FloatVector right3 = left0;
                for (int k = 0; k < inner; k++) {
                    FloatVector left = load(b, k * columns + j);
                    FloatVector right = load(b, k * columns + j + LANES);
                    int at = i * rowStep + k * columnStep;
                    FloatVector factor = FloatVector.broadcast(SPECIES, a[at]);
                    left0 = left0.add(left.mul(factor));
                    right0 = right0.add(right.mul(factor));
                    factor = FloatVector.broadcast(SPECIES, a[at + rowStep]);
                    left1 = left1.add(left.mul(factor));
                    right1 = right1.add(right.mul(factor));
                    factor = FloatVector.broadcast(SPECIES, a[at + 2 * rowStep]);
                    left2 = left2.add(left.mul(factor));
                    right2 = right2.add(right.mul(factor));
                    factor = FloatVector.broadcast(SPECIES, a[at + 3 * rowStep]);
                    left3 = left3.add(left.mul(factor));
                    right3 = right3.add(right.mul(factor));
                }
                int at = i * columns + j;
                left0.intoArray(product, at);
                right0.intoArray(product, at + LANES);
                left1.intoArray(product, at + columns);
                right1.intoArray(product, at + columns + LANES);
                left2.intoArray(product, at + 2 * columns);
                right2.intoArray(product, at + 2 * columns + LANES);
                left3.intoArray(product, at + 3 * columns);
                right3.intoArray(product, at + 3 * columns + LANES);
            }
        }
    }

    @Override
    void eliminate(float[] matrix, int size, float[] column, float[] pivotRow) {
        for (int j = 0; j < size; j += 2 * LANES) {
            FloatVector left = load(pivotRow, j);
            FloatVector right = load(pivotRow, j + LANES);
            for (int i = 0; i < size; i++) {
                FloatVector factor = FloatVector.broadcast(SPECIES, column[i]);
                int at = i * size + j;
                load(matrix, at).sub(left.mul(factor)).intoArray(matrix, at);
                load(matrix, at + LANES).sub(right.mul(factor)).intoArray(matrix, at + LANES);
            }
        }
    }
}
