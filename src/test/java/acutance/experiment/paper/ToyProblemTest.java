package acutance.experiment.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.experiment.study.StudyProblem;
import acutance.image.Picture;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToyProblemTest {
    @Test
    void spectraAreThoseOfTheAppendix() {
        assertThat(ToyProblem.spectrum(4, 0, 10)).containsExactly(1, 4, 7, 10);
        assertThat(ToyProblem.spectrum(3, 1, 10)).containsExactly(0, 5, 10);
        assertThat(ToyProblem.spectrum(5, 3, 10)).containsExactly(0, 0, 0, 5, 10);
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0.1", "2, 1, 0.1", "3, 5, 0.3", "4, 20, 0.02"})
    void rotationsKeepTheEigenvaluesAndThePlantedSolutionIsOptimal(long seed, int zeros, double density) {
        double[] eigenvalues = ToyProblem.spectrum(60, zeros, 100);
        ToyProblem toy = new ToyProblem(eigenvalues, density, seed);

        var eigen = DecompositionFactory_DDRM.eig(60, false, true);
        assertThat(eigen.decompose(DConvertMatrixStruct.convert(toy.matrix, (DMatrixRMaj) null)))
                .isTrue();
        assertThat(IntStream.range(0, 60)
                        .mapToDouble(i -> eigen.getEigenvalue(i).real)
                        .sorted()
                        .toArray())
                .containsExactly(eigenvalues, within(1e-10));
        assertThat(toy.matrix.nz_length / 3600.0).isBetween(density, density + 0.1);
        assertThat(Arrays.stream(toy.solution).filter(x -> x == 0).count()).isBetween(20L, 40L);
        assertThat(toy.problem.kktResidual(toy.solution)).isLessThan(1e-14);
    }

    @Test
    void aLargePictureIsAveragedAboutItsMiddle() {
        float[] columns = new float[600 * 512];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = (i % 600) / 600f;
        }
        Picture reduced = StudyProblem.middle(new Picture(600, 512, columns), 256);
        assertThat(new int[] {reduced.width(), reduced.height()}).containsExactly(256, 256);
        assertThat(reduced.plane(0)[0]).isCloseTo(44.5f / 600, within(1e-6f));
        assertThat(reduced.plane(0)[256 * 256 - 1]).isCloseTo(554.5f / 600, within(1e-6f));
    }
}
