package acutance.blur;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PsfTest {
    /** The second moments {xx, yy, xy} about the centre, with y upwards. */
    private static double[] moments(Kernel kernel) {
        double[] moments = new double[3];
        for (int j = 0; j < kernel.height(); j++) {
            for (int i = 0; i < kernel.width(); i++) {
                int x = i - kernel.width() / 2;
                int y = kernel.height() / 2 - j;
                moments[0] += kernel.tap(i, j) * x * x;
                moments[1] += kernel.tap(i, j) * y * y;
                moments[2] += kernel.tap(i, j) * x * y;
            }
        }
        return moments;
    }

    @Test
    void aGaussianIsSampledOutToThreeSigma() {
        Kernel kernel = new Psf.Gaussian(2).kernel();
        assertThat(List.of(kernel.width(), kernel.height())).containsOnly(13);
        assertThat(kernel.tap(8, 6) / kernel.tap(6, 6)).isCloseTo(Math.exp(-0.5), within(1e-12));
    }

    @Test
    void aDiskIsDrawnByAreaCovered() {
        Kernel kernel = new Psf.Disk(1).kernel();
        // A corner pixel holds π/12 − (√3 − 1)/4 of the unit disk, whose area is π.
        assertThat(kernel.tap(1, 1)).isCloseTo(1 / Math.PI, within(1e-3));
        assertThat(kernel.tap(0, 0)).isCloseTo((Math.PI / 12 - (Math.sqrt(3) - 1) / 4) / Math.PI, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 90, 180, -90})
    void aLevelOrUprightStreakOfEvenLengthEndsInHalfPixels(double angle) {
        Kernel kernel = new Psf.Motion(4, angle).kernel();
        boolean level = angle % 180 == 0;
        assertThat(List.of(kernel.width(), kernel.height())).isEqualTo(level ? List.of(5, 1) : List.of(1, 5));
        assertThat(IntStream.range(0, 5)
                        .mapToDouble(i -> level ? kernel.tap(i, 0) : kernel.tap(0, i))
                        .toArray())
                .containsExactly(new double[] {0.125, 0.25, 0.25, 0.25, 0.125}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 30, 45, 88, 120, 170})
    void anglesRunAnticlockwiseOnTheUprightPicture(double angle) {
        for (Psf psf : List.of(new Psf.Motion(41, angle), new Psf.Gaussian(5, 2, angle))) {
            double[] m = moments(psf.kernel());
            assertThat((Math.toDegrees(Math.atan2(2 * m[2], m[0] - m[1])) / 2 + 180) % 180)
                    .isCloseTo(angle, within(0.5));
        }
        double[] m = moments(new Psf.Motion(41, angle).kernel());
        assertThat(m[0] + m[1]).isCloseTo(41 * 41 / 12.0, withinPercentage(0.5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"gaussian:2", "gaussian:2.5,1,30", "disk:100", "disk:0.01", "motion:15,-30.5", "motion:0.01,45"})
    void aSpecReadsBackAsWrittenAndSumsToOne(String spec) {
        Psf psf = Psf.parse(spec);
        Kernel kernel = psf.kernel();
        assertThat(psf.spec()).isEqualTo(spec);
        assertThat(IntStream.range(0, kernel.width() * kernel.height())
                        .mapToDouble(i -> kernel.tap(i % kernel.width(), i / kernel.width()))
                        .sum())
                .isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gaussian:-1 | at least", "gaussian:NaN | numbers", "gaussian:1e6 | limit",
                        "gaussian:1,2 | SIGMA_ACROSS",
                "motion:5 | ANGLE", "motion:5,1e999 | angle", "blob:3 | disk:RADIUS", "disk: | numbers"
            })
    void aWrongSpecIsRefusedWithItsCause(String spec, String cause) {
        assertThatThrownBy(() -> Psf.parse(spec))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause);
    }
}
