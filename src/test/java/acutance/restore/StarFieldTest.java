package acutance.restore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.image.Picture;
import acutance.image.Region;
import acutance.image.ToneCurve;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StarFieldTest {
    private static final int SIDE = 200;
    private static final float SKY = 0.02f;

    /** Stars on a grid, of FWHM 6 in red, 4.5 in green and 5 in blue. */
    private static Picture field() {
        Random random = new Random(1);
        float[][] planes = new float[3][SIDE * SIDE];
        for (int c = 0; c < 3; c++) {
            double sigma = new double[] {6, 4.5, 5}[c] / 2.355;
            for (int i = 0; i < SIDE * SIDE; i++) {
                double squared = Math.pow(i % SIDE % 40 - 20, 2) + Math.pow(Math.floorDiv(i, SIDE) % 40 - 20, 2);
                double light = SKY
                        + (0.6 + Math.floorDiv(i % SIDE, 40) * 0.1 + Math.floorDiv(i, SIDE * 40) * 0.03)
                                / (sigma * sigma)
                                * Math.exp(-squared / 2 / sigma / sigma);
                planes[c][i] = (float) (light + random.nextGaussian() * Math.sqrt(light * 1e-5));
            }
        }
        return new Picture(SIDE, SIDE, planes).withToneCurve(ToneCurve.LINEAR);
    }

    /** That of a Gaussian with the middle star's second moment. */
    private static double width(Picture picture, int channel) {
        float[] patch = picture.crop(new Region(94, 94, 13, 13)).plane(channel);
        double light = IntStream.range(0, patch.length)
                .mapToDouble(i -> patch[i] - SKY)
                .sum();
        double moment = IntStream.range(0, patch.length)
                .mapToDouble(i -> (patch[i] - SKY) * Math.pow(i % 13 - 6, 2))
                .sum();
        return 2.355 * Math.sqrt(moment / light);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3.5})
    void everyColourOfAStarComesToTheSameWidth(double asked) {
        RestoreSettings settings = RestoreSettings.DEFAULT.toBuilder()
                .set(Option.STAR_WIDTH, asked == 0 ? OptionalDouble.empty() : OptionalDouble.of(asked))
                .build();
        Picture restored = new Restorer().restore(field(), settings);

        for (int c = 0; c < 3; c++) {
            assertThat(width(restored, c)).isCloseTo(asked == 0 ? 0.55 * 4.5 : asked, within(0.4));
        }
    }

    @Test
    void aFewStarsFarBrighterThanTheRestLeaveNoDoubt() {
        Random random = new Random(2);
        float[] plane = new float[SIDE * SIDE];
        for (int i = 0; i < plane.length; i++) {
            double squared = Math.pow(i % SIDE % 40 - 20, 2) + Math.pow(Math.floorDiv(i, SIDE) % 40 - 20, 2);
            int star = Math.floorDiv(i % SIDE, 40) + 5 * Math.floorDiv(i, SIDE * 40);
            double counts = 60 + (star % 6 == 0 ? 40_000 : 400) * Math.pow(1 + squared / 8, -3);
            plane[i] = (float) ((counts + random.nextGaussian() * Math.sqrt(counts)) / 65535);
        }
        Picture sky = new Picture(SIDE, SIDE, plane).withToneCurve(ToneCurve.LINEAR);
        Plan plan = new Restorer().plan(sky, RestoreSettings.DEFAULT);

        assertThat(plan.psf().spec()).isEqualTo("points");
        assertThat(plan.confidence().orElseThrow()).isGreaterThan(0.9);
    }

    @Test
    void theStarsPsfGivesTheSamePictureWhenItIsWrittenOut() {
        Restorer restorer = new Restorer();
        RestoreSettings pinned = restorer.plan(field(), RestoreSettings.DEFAULT).settingsWithBlur();

        assertThat(restorer.restore(field(), pinned).plane(0))
                .isEqualTo(restorer.restore(field(), RestoreSettings.DEFAULT).plane(0));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.04", "0.03, 1", "1, 1", "1, 0"})
    void anEmptyWedgeStaysEmptyAndDrawsNoLine(double across, double down) {
        IntToDoubleFunction inwards = i -> i % SIDE * across + Math.floorDiv(i, SIDE) * down - 9;
        Picture wedged = field().mapPlanes(plane -> {
            IntStream.range(0, plane.length)
                    .filter(i -> inwards.applyAsDouble(i) < 0)
                    .forEach(i -> plane[i] = 0);
            return plane;
        });
        float[] after = new Restorer().restore(wedged, RestoreSettings.DEFAULT).plane(1);

        assertThat(IntStream.range(0, after.length).filter(i -> inwards.applyAsDouble(i) < 0 && after[i] != 0))
                .isEmpty();
        assertThat(IntStream.range(0, after.length)
                        .filter(i -> inwards.applyAsDouble(i) >= 0
                                && inwards.applyAsDouble(i) < 3
                                && Math.abs(after[i] / SKY - 1) > 0.1))
                .isEmpty();
    }
}
