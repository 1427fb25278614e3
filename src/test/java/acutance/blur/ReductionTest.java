package acutance.blur;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReductionTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"gaussian:6 | 2", "disk:12 | 4", "motion:40,30 | 3"})
    void aShrunkKernelSpreadsThatManyTimesLess(String psf, int factor) {
        Kernel kernel = Psf.parse(psf).kernel();

        assertThat(Reduction.sigma(Reduction.shrunk(kernel, factor)) * factor)
                .isCloseTo(Reduction.sigma(kernel), withinPercentage(5));
    }

    @Test
    void aGaussiansSpreadIsItsSigma() {
        assertThat(Reduction.sigma(new Psf.Gaussian(3).kernel())).isCloseTo(3, within(0.05));
    }

    @Test
    void pruningDropsFaintTapsAndKeepsTheCentre() {
        Kernel kernel = new Kernel(7, 1, new double[] {1, 0, 1, 600, 400, 0, 0});

        assertThat(row(Reduction.pruned(kernel, 0.01))).containsExactly(new double[] {0, 0.6, 0.4}, within(1e-9));
        assertThat(row(Reduction.trimmed(kernel, 0.01)))
                .containsExactly(new double[] {1 / 1001.0, 600 / 1001.0, 400 / 1001.0}, within(1e-9));
    }

    @Test
    void theGradientCountsTheStepsAtTheRimToo() {
        // Across: ¼, ½ and ¾. Down: ¼ and ¾, twice each.
        assertThat(Reduction.squaredGradient(new Kernel(2, 1, new double[] {1, 3})))
                .isCloseTo(34 / 16.0, within(1e-12));
    }

    private static double[] row(Kernel kernel) {
        return IntStream.range(0, kernel.width())
                .mapToDouble(x -> kernel.tap(x, 0))
                .toArray();
    }
}
