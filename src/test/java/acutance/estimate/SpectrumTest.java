package acutance.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import acutance.blur.Psf;
import acutance.blur.Rescaling;
import acutance.blur.Shakes;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.model.Encoding;
import acutance.parallel.Workers;
import acutance.restore.Photo;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpectrumTest {
    private static final Picture SCENE = Scenes.leaves(200, 200, 1, 4);
    private static final Workers WORKERS = Workers.of(1);

    @ParameterizedTest
    @ValueSource(ints = {24, 80, 96})
    void whiteNoiseHasItsVarianceAtEveryFrequency(int size) {
        List<Picture> tiles = IntStream.range(0, 200)
                .mapToObj(seed -> Scenes.noise(size + 1, size + 1, seed))
                .toList();
        PowerSpectrum spectrum = new PowerSpectrum(tiles, WORKERS);
        for (int[] at : new int[][] {{5, 0}, {0, -7}, {-6, 9}, {size / 2 - 1, 3}}) {
            assertThat(spectrum.at(at[0], at[1])).isCloseTo(1 / 12.0, withinPercentage(25));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.004, 0.03})
    void theNoiseIsReadUnderAKnownBlur(double noise) {
        Psf blur = new Psf.Gaussian(2);
        Picture blurred = Photo.of(SCENE, blur, noise).blurred();
        List<Picture> tiles = Statistics.tiles(blurred.bounds(), blur, 1).stream()
                .map(blurred::crop)
                .toList();
        assertThat(Statistics.of(tiles, blur, WORKERS).noise()).isCloseTo(noise, withinPercentage(8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gaussian:2", "disk:4", "motion:15,40"})
    void theSpectrumAloneNominatesTheBlur(String spec) {
        Picture blurred = Photo.of(SCENE, Psf.parse(spec), 0.004).blurred();
        List<Picture> tiles = BlurSpectrum.tiles(blurred, blurred.bounds()).stream()
                .map(blurred::crop)
                .toList();
        BlurSpectrum spectrum = new BlurSpectrum(tiles, Encoding.STORED, WORKERS);
        Psf nominee = Stream.of(spectrum.gaussian(), spectrum.disks(1, 20).get(0), spectrum.streak(3, 40))
                .filter(Psf.parse(spec).getClass()::isInstance)
                .findFirst()
                .orElseThrow();

        assertThat(spectrum.fit(nominee.kernel()))
                .isGreaterThan(spectrum.fit(Rescaling.of(nominee, 1.3).kernel()));
        assertThat(Shakes.likeness(nominee.kernel(), Psf.parse(spec).kernel())).isGreaterThan(0.95);
    }
}
