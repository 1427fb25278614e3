package acutance.denoise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SmallMatricesTest {
    static Stream<SmallMatrices> versions() {
        return Stream.of(SmallMatrices.best(), new ScalarMatrices());
    }

    private static float[] floats(DMatrixRMaj matrix) {
        float[] values = new float[matrix.getNumElements()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) matrix.get(i);
        }
        return values;
    }

    @Test
    void theVectorVersionIsTheOneThatRuns() {
        assertThat(SmallMatrices.best()).isNotInstanceOf(ScalarMatrices.class);
    }

    @ParameterizedTest
    @MethodSource("versions")
    void aProductAgreesWithEjmlWhicheverWayItsFirstFactorIsStored(SmallMatrices matrices) {
        Random random = new Random(1);
        DMatrixRMaj a = RandomMatrices_DDRM.rectangle(12, 7, random);
        DMatrixRMaj b = RandomMatrices_DDRM.rectangle(7, 64, random);
        float[] expected = floats(CommonOps_DDRM.mult(a, b, null));
        float[] product = new float[12 * 64];
        matrices.multiply(product, floats(a), 7, 1, floats(b), 12, 7, 64);
        assertThat(product).containsExactly(expected, within(1e-5f));
        matrices.multiply(product, floats(CommonOps_DDRM.transpose(a, null)), 1, 12, floats(b), 12, 7, 64);
        assertThat(product).containsExactly(expected, within(1e-5f));
    }

    @ParameterizedTest
    @MethodSource("versions")
    void anInverseAgreesWithEjml(SmallMatrices matrices) {
        DMatrixRMaj matrix = RandomMatrices_DDRM.symmetricPosDef(32, new Random(2));
        float[] inverse = floats(matrix);
        matrices.invert(inverse, 32);
        assertThat(CommonOps_DDRM.invert(matrix)).isTrue();
        assertThat(inverse).containsExactly(floats(matrix), within(1e-4f));
    }
}
