package acutance.restore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import acutance.blur.BlurOperator;
import acutance.blur.Boundary;
import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.blur.Reduction;
import acutance.blur.Shakes;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;
import acutance.image.Scenes;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CountedLightTest {
    private static final Restorer RESTORER = new Restorer();
    private static final int SIDE = 240;
    private static final float SKY = 1000 / 65535f;
    private static final Psf SOFT = new Psf.Gaussian(2);
    private static final Psf SEEING = Psf.parse("moffat:4,3");

    /** Sixteen stars, 50 pixels apart, each 1.3 times as bright as the last. */
    private static Picture stars() {
        float[] scene = new float[SIDE * SIDE];
        IntStream.range(0, 16).forEach(star -> scene[row(star) * SIDE + column(star)] = flux(star));
        float[] light = new BlurOperator(SEEING.kernel(), SIDE, SIDE, Boundary.REPLICATE).apply(scene);
        Random random = new Random(1);
        for (int i = 0; i < light.length; i++) {
            light[i] += (float) (SKY + random.nextGaussian() * Math.sqrt((light[i] + SKY) / 65535));
        }
        return new Picture(SIDE, SIDE, light);
    }

    private static int column(int star) {
        return 45 + star % 4 * 50;
    }

    private static int row(int star) {
        return 45 + star / 4 * 50;
    }

    private static float flux(int star) {
        return (float) (0.3 * Math.pow(1.3, star));
    }

    private static double[] aboveSky(Picture picture, int star, int reach) {
        float[] box = picture.crop(new Region(column(star), row(star), 1, 1).grown(reach, picture.bounds()))
                .plane(0);
        return IntStream.range(0, box.length).mapToDouble(i -> box[i] - SKY).toArray();
    }

    @Test
    void aStarFieldIsTightenedByItsOwnStarsWithNoMoatsAndItsFluxesInProportion() {
        Picture input = stars();
        Plan plan = RESTORER.plan(input, RestoreSettings.DEFAULT);
        assertThat(plan.psf().spec()).isEqualTo("points");
        assertThat(Reduction.halfWidth(plan.psf().kernel())).isCloseTo(4, withinPercentage(8));
        Restoration restoration = RESTORER.start(input, plan, null);
        restoration.run(progress -> {});
        Picture result = restoration.unclipped(1);
        double noise = Math.sqrt(SKY / 65535);
        for (int star = 0; star < 16; star++) {
            assertThat(Arrays.stream(aboveSky(result, star, 2)).sum()).isCloseTo(flux(star), withinPercentage(12));
            assertThat(Arrays.stream(aboveSky(result, star, 12)).min().orElseThrow())
                    .isGreaterThan(-3 * noise);
        }
        assertThat(result.plane(0)[row(15) * SIDE + column(15)]).isGreaterThan(2);
        assertThat(restoration.picture().plane(0)[row(15) * SIDE + column(15)]).isEqualTo(1);
    }

    @Test
    void singlePhotonsOnABlackGroundAreNoise() {
        Random random = new Random(1);
        float photon = 0.01f;
        float[] light = new float[SIDE * SIDE];
        for (int count = 0; count < light.length / 30; count++) {
            light[random.nextInt(light.length)] += photon;
        }
        light[light.length / 3] = 20 * photon;
        Plan plan = RESTORER.plan(new Picture(SIDE, SIDE, light), RestoreSettings.DEFAULT);

        assertThat(plan.noise()).isGreaterThan(photon * Math.sqrt(1.0 / 30) / 2);
        assertThat(plan.sweeps()).isZero();
    }

    @Test
    void oneStarCanBeNamedAndEmptySkyIsRefused() {
        RestoreSettings.Builder settings = RestoreSettings.DEFAULT.toBuilder();
        Psf psf = RESTORER.plan(
                        stars(),
                        settings.search(Search.parse("points:147,194").orElseThrow())
                                .build())
                .psf();
        assertThat(psf.spec()).isEqualTo("points:147,194");
        assertThat(Shakes.likeness(psf.kernel(), SEEING.kernel())).isGreaterThan(0.99);
        assertThatThrownBy(() -> RESTORER.plan(
                        stars(), settings.search(Search.point(20, 20)).build()))
                .hasMessageContaining("no point of light");
    }

    /** Mostly dark, with bright parts. */
    private static Picture cells() {
        return Scenes.leaves(200, 200, 1, 2).mapPlanes(plane -> {
            for (int i = 0; i < plane.length; i++) {
                plane[i] *= plane[i] * plane[i];
            }
            return plane;
        });
    }

    /** Thin, faintly glowing arcs, 20 pixels apart. */
    private static Picture filaments() {
        float[] plane = new float[SIDE * SIDE];
        for (int i = 0; i < plane.length; i++) {
            int row = i / SIDE;
            plane[i] = (float) (0.02 + 0.6 * Math.pow(Math.cos(Math.PI * Math.hypot(i % SIDE, row) / 20), 16));
        }
        return new Picture(SIDE, SIDE, plane);
    }

    /** @param gain the value of one photon */
    private static Picture counted(Picture scene, double gain) {
        Random random = new Random(1);
        return RESTORER.blur(scene, SOFT, 0, 1).mapPlanes(plane -> {
            for (int i = 0; i < plane.length; i++) {
                plane[i] += (float) (random.nextGaussian() * Math.sqrt(gain * plane[i]));
            }
            return plane;
        });
    }

    @Test
    void noiseThatGrowsWithTheLightIsToldFromEvenNoise() {
        RestoreSettings settings = RestoreSettings.DEFAULT.toBuilder().psf(SOFT).build();

        assertThat(RESTORER.plan(counted(cells(), 0.002), settings)
                        .model()
                        .noise()
                        .poisson()
                        .gain())
                .isCloseTo(0.002, withinPercentage(15));
        assertThat(RESTORER.plan(RESTORER.blur(cells(), SOFT, 0.01, 1), settings)
                        .isCounted())
                .isFalse();
    }

    @Test
    void theRoundsOfPatchesImproveOnTheirOpeningAndKeepTheLight() {
        Picture scene = filaments();
        Picture input = counted(scene, 0.002);
        RestoreSettings.Builder settings = RestoreSettings.DEFAULT.toBuilder().psf(SOFT);

        Picture good = RESTORER.restore(input, settings.build());
        Picture opening = RESTORER.restore(input, settings.sweeps(18).build());

        assertThat(RESTORER.plan(input, settings.build()).isCounted()).isTrue();
        assertThat(Quality.psnr(good, scene)).isGreaterThan(Quality.psnr(opening, scene) + 0.5);
        assertThat(light(good)).isCloseTo(light(scene), withinPercentage(2));
    }

    private static double light(Picture picture) {
        float[] plane = picture.plane(0);
        return IntStream.range(0, plane.length).mapToDouble(i -> plane[i]).sum();
    }

    @Test
    void moffatAndAiryHaveTheirStatedSizes() {
        Kernel moffat = Psf.parse("moffat:12,2.5").kernel();
        int middle = moffat.width() / 2;
        assertThat(moffat.tap(middle + 6, middle) / moffat.tap(middle, middle)).isCloseTo(0.5, within(0.01));
        Kernel airy = Psf.parse("airy:10").kernel();
        middle = airy.width() / 2;
        assertThat(airy.tap(middle + 10, middle) / airy.tap(middle, middle)).isLessThan(1e-3);
        // The first bright ring, at 1.34 radii, has 1.75% of the peak.
        assertThat(airy.tap(middle + 13, middle) / airy.tap(middle, middle)).isCloseTo(0.0175, within(0.001));
    }
}
