package acutance.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.image.Scenes;
import acutance.parallel.Workers;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FftTest {
    @Test
    void theVectorVersionIsTheOneThatRuns() {
        assertThat(FftLines.best()).isNotInstanceOf(PlainFftLines.class);
    }

    /** Between them, the sizes need every radix, and one is shared between threads. */
    @ParameterizedTest
    @CsvSource({"32, 32", "64, 96", "288, 192"})
    void bothVersionsGiveTheDefiningSumAndComeBack(int width, int height) {
        float[] plane = Scenes.noise(width, height, 1).plane(0);
        for (FftLines lines : List.of(FftLines.best(), new PlainFftLines())) {
            Fft fft = new Fft(width, height, lines, Workers.of(2));
            Spectrum spectrum = fft.forward(plane, fft.newSpectrum());
            SplittableRandom random = new SplittableRandom(2);
            for (int trial = 0; trial < 20; trial++) {
                int strip = random.nextInt(spectrum.strips() - 1);
                int entry = random.nextInt(spectrum.real[strip].length);
                double real = 0;
                double imaginary = 0;
                for (int i = 0; i < plane.length; i++) {
                    double turns = (double) fft.across(entry) * (i % width) / width
                            + (double) fft.down(strip, entry) * Math.floorDiv(i, width) / height;
                    real += plane[i] * Math.cos(2 * Math.PI * turns);
                    imaginary -= plane[i] * Math.sin(2 * Math.PI * turns);
                }
                assertThat((double) spectrum.real[strip][entry]).isCloseTo(real, within(0.01));
                assertThat((double) spectrum.imaginary[strip][entry]).isCloseTo(imaginary, within(0.01));
            }
            assertThat(fft.inverse(spectrum, fft.newPlane())).containsExactly(plane, within(1e-5f));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 32", "33, 64", "129, 192", "289, 384", "800, 864"})
    void sizesAreMultiplesOf32WithNoFactorButTwoAndThree(int pixels, int size) {
        assertThat(Fft.sizeFor(pixels)).isEqualTo(size);
    }

    @ParameterizedTest
    @CsvSource({"10, 6", "24, 24", "80, 50"})
    void anyEvenSizeGivesTheSumOfItsDefinitionAtAnyFrequencyAndComesBack(int width, int height) {
        Fft fft = Fft.ofAnySize(width, height);
        float[] plane = Scenes.noise(width, height, 3).plane(0);
        Spectrum spectrum = fft.forward(plane, fft.newSpectrum());
        for (int[] at : new int[][] {{0, 0}, {3, -2}, {-4, 1}, {width / 2, height / 2}, {width + 1, -height - 1}}) {
            double real = 0;
            double imaginary = 0;
            for (int i = 0; i < plane.length; i++) {
                int row = i / width;
                double angle = 2 * Math.PI * ((double) at[0] * (i % width) / width + (double) at[1] * row / height);
                real += plane[i] * Math.cos(angle);
                imaginary -= plane[i] * Math.sin(angle);
            }
            assertThat((double) fft.real(spectrum, at[0], at[1])).isCloseTo(real, within(1e-2));
            assertThat(Math.sqrt(fft.power(spectrum, at[0], at[1])))
                    .isCloseTo(Math.hypot(real, imaginary), within(1e-2));
        }
        assertThat(fft.inverse(spectrum, fft.newPlane())).containsExactly(plane, within(1e-4f));
    }
}
