package acutance.restore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.blur.Psf;
import acutance.image.Colour;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;
import acutance.image.Scenes;
import acutance.image.ToneCurve;
import acutance.io.PictureFile;
import acutance.parallel.Workers;
import acutance.prior.PriorWeights;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LearnedPriorTest {
    private static final Psf STREAK = new Psf.Motion(9, 30);
    private static final RestoreSettings GIVEN =
            RestoreSettings.DEFAULT.toBuilder().psf(STREAK).build();
    private static final RestoreSettings EDGES =
            GIVEN.toBuilder().prior(Prior.EDGES).build();

    private static Picture astronaut() throws IOException {
        return PictureFile.read(Path.of("sample-images/astronaut.png"))
                .picture()
                .crop(new Region(130, 40, 200, 200));
    }

    private static double lead(Photo photo, RestoreSettings learned) {
        Restorer restorer = new Restorer();
        return photo.gain(restorer.restore(photo.blurred(), learned))
                - photo.gain(restorer.restore(
                        photo.blurred(), learned.toBuilder().prior(Prior.EDGES).build()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itLeadsEdgesOnACleanPictureWithItsExactKernel(boolean grey) throws IOException {
        assertThat(lead(Photo.of(grey ? Colour.gray(astronaut()) : astronaut(), STREAK, 0.01), GIVEN))
                .isGreaterThan(0.1);
    }

    @Test
    void itLeadsOnACamerasJpegWithAKernelThatIsALittleWrong() throws IOException {
        Photo photo = Photo.byCamera(ToneCurve.SRGB.toLight(astronaut()), new Psf.Motion(10, 24), 2000, 0.85f);
        assertThat(lead(photo, GIVEN.toBuilder().linear(true).build())).isGreaterThan(0.2);
    }

    @Test
    void aWhiteReflectionOnBlackStaysWhite() throws IOException {
        Picture helmet = PictureFile.read(Path.of("sample-images/astronaut.png"))
                .picture()
                .crop(new Region(250, 280, 200, 200));
        Photo photo = Photo.byCamera(ToneCurve.SRGB.toLight(helmet), new Psf.Disk(4), 2000, 0.85f);
        Picture restored = new Restorer()
                .restore(
                        photo.blurred(),
                        GIVEN.toBuilder().psf(new Psf.Disk(4.4)).linear(true).build());
        Region reflection = new Region(92, 140, 9, 18);
        assertThat(Quality.psnr(restored.crop(reflection), photo.truth().crop(reflection)))
                .isGreaterThan(30);
    }

    @Test
    void smoothingTradesDetailForCalm() throws IOException {
        Picture blurred = Photo.of(astronaut(), STREAK, 0.01).blurred();
        List<Double> roughness = Stream.of(0.25, 1.0, 4.0)
                .map(strength -> new Restorer()
                        .restore(blurred, GIVEN.toBuilder().strength(strength).build()))
                .map(result ->
                        -Quality.psnr(result.crop(new Region(0, 0, 150, 150)), result.crop(new Region(1, 0, 150, 150))))
                .toList();
        assertThat(roughness.get(0)).isGreaterThan(roughness.get(1) + 0.1);
        assertThat(roughness.get(1)).isGreaterThan(roughness.get(2) + 0.1);
    }

    @Test
    void threadsChangeNothingAndARegionComesOutAsInTheWhole() {
        Picture blurred = Photo.of(Scenes.leaves(140, 300, 3, 1), STREAK, 0.01).blurred();
        Restorer restorer = new Restorer(Workers.of(3));
        Picture whole = restorer.restore(blurred, GIVEN);
        Region region = new Region(21, 133, 60, 50);
        Restoration part = restorer.start(blurred, restorer.plan(blurred, GIVEN), null, region);
        part.run(progress -> {});

        assertThat(whole.plane(1))
                .isEqualTo(new Restorer(Workers.of(1)).restore(blurred, GIVEN).plane(1));
        assertThat(Quality.psnr(part.picture(), whole.crop(region))).isGreaterThan(45);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 9", "40, 3"})
    void aPictureOfAnySizeThatIsFlatStaysSo(int width, int height) {
        float[] grey = new float[width * height];
        Arrays.fill(grey, 0.4f);
        assertThat(new Restorer()
                        .restore(new Picture(width, height, grey), GIVEN)
                        .plane(0))
                .containsExactly(grey, within(0.004f));
    }

    @Test
    void noNetworkHasAHandInMeasuredDataUnlessAsked() {
        Picture picture = Photo.of(Scenes.leaves(80, 80, 1, 1), STREAK, 0.01).blurred();
        Picture measured = picture.withToneCurve(ToneCurve.LINEAR);
        Restorer restorer = new Restorer();
        RestoreSettings asked =
                GIVEN.toBuilder().priorChoice(PriorChoice.LEARNED).build();

        assertThat(restorer.plan(picture, GIVEN).prior()).isEqualTo(PriorChoice.LEARNED);
        assertThat(restorer.plan(picture, EDGES).prior()).isEqualTo(PriorChoice.EDGES);
        assertThat(restorer.plan(picture, GIVEN).forAnotherPlane().prior()).isEqualTo(PriorChoice.EDGES);
        assertThat(restorer.plan(measured, GIVEN).prior()).isEqualTo(PriorChoice.EDGES);
        assertThat(restorer.plan(measured, asked).forAnotherPlane().prior()).isEqualTo(PriorChoice.LEARNED);
    }

    @Test
    void weightsThatCannotBeReadAreReportedAndEdgesIsUsed(@TempDir Path folder) throws IOException {
        Picture blurred = Photo.of(Scenes.leaves(80, 80, 1, 1), STREAK, 0.01).blurred();
        Restorer restorer = new Restorer();
        System.setProperty(
                PriorWeights.PROPERTY,
                Files.writeString(folder.resolve("damaged.weights"), "damaged").toString());
        try {
            Plan plan = restorer.plan(blurred, GIVEN);
            assertThat(plan.prior()).isEqualTo(PriorChoice.EDGES);
            assertThat(plan.note().orElseThrow()).contains("could not be loaded", "edges is used");
            assertThat(restorer.restore(blurred, GIVEN).plane(0))
                    .isEqualTo(restorer.restore(blurred, EDGES).plane(0));
        } finally {
            System.clearProperty(PriorWeights.PROPERTY);
        }
    }
}
