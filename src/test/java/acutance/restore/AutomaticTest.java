package acutance.restore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import acutance.blur.Psf;
import acutance.estimate.BlurEstimate.Verdict;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.image.Scenes;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a plan finds out when nothing is given. */
class AutomaticTest {
    private static final Picture SCENE = Scenes.leaves(280, 260, 1, 3);

    private final Restorer restorer = new Restorer();

    private Plan plan(Picture picture) {
        return restorer.plan(picture, RestoreSettings.DEFAULT);
    }

    private static void assertSameBlur(Psf found, String spec, double share) {
        Psf expected = Psf.parse(spec);
        assertThat(found).hasSameClassAs(expected);
        String[] values = found.spec().split("[:,]", -1);
        String[] wanted = spec.split("[:,]", -1);
        assertThat(values).hasSameSizeAs(wanted);
        for (int i = 1; i < wanted.length; i++) {
            double value = Double.parseDouble(wanted[i]);
            boolean angle = i > 1 && i == wanted.length - 1;
            assertThat(Double.parseDouble(values[i])).isCloseTo(value, within(angle ? 4 : share * value));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"gaussian:2.5 | 0.1", "gaussian:3.5,1.5,40 | 0.2", "disk:5.5 | 0.02", "motion:17,120 | 0.03"})
    void theBlurAndTheNoiseAreFound(String spec, double share) {
        Plan plan = plan(Photo.of(SCENE, Psf.parse(spec), 0.01).blurred());
        assertSameBlur(plan.psf(), spec, share);
        assertThat(plan.noise()).isCloseTo(0.01, withinPercentage(6));
        assertThat(plan.linear()).isFalse();
        assertThat(plan.estimate().orElseThrow().runnersUp())
                .noneMatch(plan.psf().getClass()::isInstance);
    }

    @ParameterizedTest
    @ValueSource(strings = {"disk:30", "motion:100,65"})
    void veryLargeBlursAreFound(String spec) {
        assertSameBlur(
                new Restorer()
                        .plan(
                                Photo.of(Scenes.leaves(850, 820, 1, 4), Psf.parse(spec), 0.004)
                                        .blurred(),
                                RestoreSettings.DEFAULT.toBuilder()
                                        .set(Option.FIELD, Field.UNIFORM)
                                        .build())
                        .psf(),
                spec,
                0.03);
    }

    @Test
    void jpegHidesNeitherTheBlurNorTheNoise() throws IOException {
        Picture blurred = Photo.of(SCENE, new Psf.Disk(5), 0.01).blurred();
        int width = blurred.width();
        BufferedImage image = new BufferedImage(width, blurred.height(), BufferedImage.TYPE_BYTE_GRAY);
        float[] plane = blurred.plane(0);
        for (int i = 0; i < plane.length; i++) {
            image.getRaster().setSample(i % width, i / width, 0, Math.round(255 * plane[i]));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "jpeg", bytes);
        image = ImageIO.read(new ByteArrayInputStream(bytes.toByteArray()));
        for (int i = 0; i < plane.length; i++) {
            plane[i] = image.getRaster().getSample(i % width, i / width, 0) / 255f;
        }
        Plan plan = plan(blurred);
        assertSameBlur(plan.psf(), "disk:5", 0.03);
        assertThat(plan.noise()).isBetween(0.008, 0.02);
    }

    @Test
    void aBlurThatActedOnLightIsUndoneThere() {
        Photo photo = Photo.inLinearLight(SCENE, new Psf.Motion(19, 30), 0.004);
        assertThat(plan(photo.blurred()).linear()).isTrue();
        assertThat(photo.gain(restorer.restore(photo.blurred(), RestoreSettings.DEFAULT)))
                .isGreaterThan(5);
    }

    @Test
    void aSharpPictureIsLeftAlone() {
        assertThat(plan(SCENE).estimate().orElseThrow().verdict()).isEqualTo(Verdict.SHARP);
        assertThat(restorer.restore(
                                SCENE,
                                RestoreSettings.DEFAULT.toBuilder()
                                        .start(Start.BLACK)
                                        .build())
                        .plane(0))
                .isEqualTo(SCENE.plane(0));
    }

    @Test
    void aPictureTooSmallToJudgeIsLeftAlone() {
        Plan plan = plan(SCENE.crop(new Region(0, 0, 30, 200)));
        assertThat(plan.estimate().orElseThrow().verdict()).isEqualTo(Verdict.UNSURE);
        assertThat(plan.sweeps()).isZero();
    }

    @Test
    void aRegionDecidesWhichBlurIsFound() {
        Picture mixed = restorer.blur(SCENE, new Psf.Disk(4), 0.005, 1);
        System.arraycopy(SCENE.plane(0), 0, mixed.plane(0), 0, 100 * SCENE.width());
        RestoreSettings lowerPart = RestoreSettings.DEFAULT.toBuilder()
                .blurRegion(new Region(0, 100, 280, 160))
                .build();
        assertSameBlur(restorer.plan(mixed, lowerPart).psf(), "disk:4", 0.03);
        assertThat(plan(mixed).estimate().orElseThrow().verdict()).isNotEqualTo(Verdict.FOUND);
    }
}
