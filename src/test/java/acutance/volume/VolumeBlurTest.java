package acutance.volume;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.parallel.Workers;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VolumeBlurTest {
    private static Volume noise(int width, int height, int depth, Random random) {
        Volume volume = Volume.blank(width, height, depth);
        for (float[] plane : volume.planes()) {
            IntStream.range(0, plane.length).forEach(i -> plane[i] = random.nextFloat());
        }
        return volume;
    }

    /** H on the whole grid, tap by tap. */
    private static double[][] matrix(Volume taps, VolumeBlur grid) {
        int plane = grid.width * grid.height;
        double[][] matrix = new double[plane * grid.depth][plane * grid.depth];
        double[] values = Specimen.values(taps);
        for (int from = 0; from < matrix.length; from++) {
            for (int tap = 0; tap < values.length; tap++) {
                int x = from % grid.width + tap % taps.width() - taps.width() / 2;
                int y = from % plane / grid.width + tap / taps.width() % taps.height() - taps.height() / 2;
                int z = from / plane + tap / taps.width() / taps.height() - taps.depth() / 2;
                matrix[
                                Math.floorMod(z, grid.depth) * plane
                                        + Math.floorMod(y, grid.height) * grid.width
                                        + Math.floorMod(x, grid.width)][
                                from] +=
                        values[tap];
            }
        }
        return matrix;
    }

    @ParameterizedTest
    @CsvSource({"3, 3, 3", "4, 1, 2", "2, 5, 4"})
    void itSolvesTheNormalEquationsOfTheExplicitMatrix(int width, int height, int depth) {
        Random random = new Random(1);
        VolumePsf psf = VolumePsf.of(noise(width, height, depth, random), List.of());
        VolumeBlur blur = new VolumeBlur(psf, Volume.blank(5, 4, 3), Workers.of(2));
        Volume a = noise(blur.width, blur.height, blur.depth, random);
        Volume b = noise(blur.width, blur.height, blur.depth, random);
        Volume blurred = Volume.blank(blur.width, blur.height, blur.depth);
        Volume sharp = Volume.blank(blur.width, blur.height, blur.depth);
        blur.invert(
                (z, plane) -> System.arraycopy(a.planes()[z], 0, plane, 0, plane.length),
                (z, plane) -> System.arraycopy(b.planes()[z], 0, plane, 0, plane.length),
                0.3f,
                (z, plane) -> blurred.planes()[z] = plane.clone(),
                (z, plane) -> sharp.planes()[z] = plane.clone());

        double[][] h = matrix(psf.taps(), blur);
        double[] s = Specimen.values(sharp);
        double[] hs = Stream.of(h).mapToDouble(row -> Specimen.dot(row, s)).toArray();
        double[] data = Specimen.values(a);
        double[] tie = Specimen.values(b);
        assertThat(Specimen.values(blurred)).containsExactly(hs, within(1e-5));
        for (int j = 0; j < s.length; j++) {
            int column = j;
            assertThat(IntStream.range(0, s.length)
                                    .mapToDouble(i -> h[i][column] * (hs[i] - data[i]))
                                    .sum()
                            + 0.3 * (s[j] - tie[j]))
                    .isCloseTo(0, within(1e-5));
        }
        assertThat(blur.frame.x() + 5 + width / 2)
                .as("nothing wraps into the stack")
                .isLessThanOrEqualTo(blur.width);
        assertThat(blur.first + 3 + depth / 2).isLessThanOrEqualTo(blur.depth);
    }
}
