package acutance.restore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.blur.Boundary;
import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.image.Colour;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;
import acutance.image.Scenes;
import acutance.parallel.Workers;
import acutance.solver.Stop;
import acutance.sweep.Order;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RestorerTest {
    private static final Picture SCENE = Scenes.leaves(150, 130, 1, 1);
    private static final Psf DISK = new Psf.Disk(3);
    private static final Photo PHOTO = Photo.of(SCENE, DISK, 0.01);

    private final Restorer restorer = new Restorer();

    private static RestoreSettings.Builder with(Psf psf) {
        return RestoreSettings.DEFAULT.toBuilder().psf(psf);
    }

    @Test
    void blurringAPointGivesThePsfTheRightWayRound() {
        float[] point = new float[25];
        point[12] = 1;
        Psf lopsided = new Psf.Measured(new Kernel(2, 2, new double[] {1, 2, 3, 4}), "test");
        Picture blurred = restorer.blur(new Picture(5, 5, point), lopsided, 0, 1);
        assertThat(blurred.crop(new Region(1, 1, 2, 2)).plane(0))
                .containsExactly(new float[] {0.1f, 0.2f, 0.3f, 0.4f}, within(1e-6f));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gaussian:1.6", "gaussian:2.5,1,30", "disk:4", "motion:13,30"})
    void thePriorsThatKeepEdgesBeatSmoothing(String spec) {
        Psf psf = Psf.parse(spec);
        Photo photo = Photo.of(SCENE, psf, 0.01);
        double smooth = photo.gain(
                restorer.restore(photo.blurred(), with(psf).prior(Prior.SMOOTH).build()));
        double edges = photo.gain(restorer.restore(photo.blurred(), with(psf).build()));
        double patches = photo.gain(
                restorer.restore(photo.blurred(), with(psf).prior(Prior.PATCHES).build()));
        assertThat(smooth).isGreaterThan(2);
        assertThat(edges).isGreaterThan(smooth + 0.5);
        assertThat(patches).isGreaterThan(smooth + 0.5);
    }

    @Test
    void patchesRecoverARepeatingTextureThatEdgesCannot() {
        float[] woven = SCENE.plane(0).clone();
        for (int i = 0; i < woven.length; i++) {
            woven[i] += (float) (0.1 * Math.sin(0.9 * (i % 150) + 0.5 * Math.floorDiv(i, 150)));
        }
        Psf streak = new Psf.Motion(7, 60);
        Photo photo = Photo.of(new Picture(150, 130, woven), streak, 0.02);
        assertThat(photo.gain(restorer.restore(
                        photo.blurred(), with(streak).prior(Prior.PATCHES).build())))
                .isGreaterThan(photo.gain(
                                restorer.restore(photo.blurred(), with(streak).build()))
                        + 0.5);
    }

    @ParameterizedTest
    @EnumSource(Prior.class)
    void theResultIsTheSameForAnyNumberOfThreads(Prior prior) {
        RestoreSettings settings = with(DISK).prior(prior).sweeps(24).build();
        assertThat(new Restorer(Workers.of(5))
                        .restore(PHOTO.blurred(), settings)
                        .plane(0))
                .isEqualTo(new Restorer(Workers.of(1))
                        .restore(PHOTO.blurred(), settings)
                        .plane(0));
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void everyAlgorithmReachesTheSameMinimumFromEveryStart(Algorithm algorithm) {
        RestoreSettings.Builder settings = with(DISK)
                .prior(Prior.SMOOTH)
                .boundary(Boundary.REPLICATE)
                .sweeps(600)
                .tolerance(0.0);
        Picture part = PHOTO.blurred().crop(new Region(0, 0, 36, 28));
        Picture plain = restorer.restore(
                part,
                settings.order(Order.NATURAL)
                        .algorithm(Algorithm.PSOR)
                        .omega(0.4)
                        .build());
        for (Start start : Start.values()) {
            Picture other = restorer.restore(
                    part,
                    settings.order(Order.SHUFFLED)
                            .algorithm(algorithm)
                            .start(start)
                            .build());
            assertThat(other.plane(0)).containsExactly(plain.plane(0), within(1e-3f));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 40", "40, 1", "5, 6", "7, 7", "33, 24", "60, 60"})
    void flatAndTinyPicturesComeBackAsTheyWere(int width, int height) {
        for (float level : new float[] {0, 0.4f, 1}) {
            float[] plane = new float[width * height];
            Arrays.fill(plane, level);
            for (Prior prior : Prior.values()) {
                for (Psf psf : Arrays.asList(null, new Psf.Gaussian(2), new Psf.Motion(9, 30))) {
                    assertThat(restorer.restore(
                                            new Picture(width, height, plane),
                                            with(psf).prior(prior).sweeps(22).build())
                                    .plane(0))
                            .containsExactly(plane, within(1e-3f));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SMOOTH", "EDGES", "PATCHES"})
    void twelveBitDataInASixteenBitFileGainsAsMuch(Prior prior) {
        UnaryOperator<float[]> dim = plane -> {
            float[] dimmed = plane.clone();
            for (int i = 0; i < plane.length; i++) {
                dimmed[i] /= 16;
            }
            return dimmed;
        };
        Photo dark = new Photo(PHOTO.blurred().mapPlanes(dim), PHOTO.truth().mapPlanes(dim));
        RestoreSettings settings = with(DISK).prior(prior).build();
        assertThat(dark.gain(restorer.restore(dark.blurred(), settings)))
                .isCloseTo(PHOTO.gain(restorer.restore(PHOTO.blurred(), settings)), within(0.4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.6, 1.3, 1.5, 1.8})
    void momentumNeverMakesAFixedOmegaDiverge(double omega) {
        RestoreSettings fixed =
                with(DISK).algorithm(Algorithm.PSOR).omega(omega).build();
        assertThat(PHOTO.gain(restorer.restore(PHOTO.blurred(), fixed)))
                .isGreaterThan(
                        PHOTO.gain(restorer.restore(PHOTO.blurred(), with(DISK).build())) - 1);
    }

    @Test
    void noSweepsGiveTheStartUnchanged() {
        assertThat(restorer.restore(PHOTO.blurred(), with(DISK).sweeps(0).build())
                        .plane(0))
                .isEqualTo(PHOTO.blurred().plane(0));
        assertThat(restorer.restore(
                                PHOTO.blurred(),
                                with(DISK).sweeps(0).start(Start.WHITE).build())
                        .plane(0))
                .containsOnly(1f);
        assertThat(restorer.restore(
                                PHOTO.blurred(),
                                with(DISK).sweeps(0).linear(true).build())
                        .plane(0))
                .containsExactly(PHOTO.blurred().plane(0), within(0.5f / 65535));
    }

    @Test
    void theOpenBoundaryKeepsTheFrameFromRinging() {
        Psf streak = new Psf.Motion(15, 20);
        Photo photo = Photo.of(SCENE, streak, 0.005);
        assertThat(photo.gain(restorer.restore(photo.blurred(), with(streak).build())))
                .isGreaterThan(photo.gain(restorer.restore(
                                photo.blurred(),
                                with(streak).boundary(Boundary.REPLICATE).build()))
                        + 1);
    }

    @ParameterizedTest
    @EnumSource(names = {"EDGES", "PATCHES"})
    void colourGainsFromItsSharedPriorAndGreyStaysGrey(Prior prior) {
        Photo photo = Photo.of(Scenes.leaves(90, 80, 3, 2), DISK, 0.02);
        RestoreSettings settings = with(DISK).prior(prior).build();
        Picture blurred = photo.blurred();
        Picture apart = blurred.mapPlanes(
                plane -> restorer.restore(new Picture(blurred.width(), blurred.height(), plane), settings)
                        .plane(0));
        assertThat(photo.gain(restorer.restore(blurred, settings))).isGreaterThan(photo.gain(apart) + 0.2);

        Picture neutral = restorer.restore(blurred.mapPlanes(plane -> blurred.plane(0)), settings);
        assertThat(neutral.plane(2)).isEqualTo(neutral.plane(0));
        assertThat(restorer.restore(blurred, with(DISK).gray(true).build()).channels())
                .isEqualTo(1);
    }

    @Test
    void aRegionComesOutAsItDoesInTheWholePicture() {
        Plan plan = restorer.plan(PHOTO.blurred(), with(DISK).build());
        Region region = new Region(50, 45, 40, 30);
        Restoration part = restorer.start(PHOTO.blurred(), plan, PHOTO.truth(), region);
        part.run(progress -> {});
        assertThat(Quality.psnr(
                        part.picture(),
                        restorer.restore(PHOTO.blurred(), plan.settings()).crop(region)))
                .isGreaterThan(38);
        assertThat(part.history().get(part.history().size() - 1).error().orElseThrow())
                .isCloseTo(Quality.relativeError(part.picture(), PHOTO.truth().crop(region)), within(1e-12));
    }

    @Test
    void stoppingKeepsThePictureSoFar() {
        AtomicBoolean stopped = new AtomicBoolean();
        Restorer stoppable = new Restorer(Workers.of(2).cancelledWhen(stopped::get));
        Restoration run = stoppable.start(
                PHOTO.blurred(), stoppable.plan(PHOTO.blurred(), with(DISK).build()), null);
        assertThat(run.run(progress -> stopped.set(progress.report().sweep() == 6)))
                .isEqualTo(Stop.CANCELLED);
        assertThat(run.picture().plane(0))
                .isEqualTo(
                        restorer.restore(PHOTO.blurred(), with(DISK).sweeps(6).build())
                                .plane(0));
    }

    @Test
    void theColourUnderTransparentPixelsChangesNothing() {
        Picture blurred = PHOTO.blurred();
        float[] alpha = new float[blurred.plane(0).length];
        float[] painted = blurred.plane(0).clone();
        for (int i = 0; i < alpha.length; i++) {
            alpha[i] = i % blurred.width() < 100 ? 1 : 0;
            painted[i] *= alpha[i];
        }
        Picture restored = restorer.restore(blurred.withAlpha(alpha), with(DISK).build());
        assertThat(restorer.restore(
                                blurred.mapPlanes(plane -> painted).withAlpha(alpha),
                                with(DISK).build())
                        .plane(0))
                .isEqualTo(restored.plane(0));
        assertThat(restored.alpha()).isEqualTo(alpha);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "gaussian:2.5 0",
                "gaussian:2.5 0.005",
                "disk:5 0",
                "disk:5 0.005",
                "motion:15,30 0",
                "motion:15,30 0.005"
            })
    void aLampFarBrighterThanWhiteGrowsNoDarkRing(String spec, double noise) {
        Psf psf = Psf.parse(spec);
        // A wall at 0.1 and a lamp at 30, drawn at 1/30 of their light to pass through the blur.
        float[] scene = new float[100 * 100];
        for (int i = 0; i < scene.length; i++) {
            scene[i] = Math.hypot(i % 100 - 50, Math.floorDiv(i, 100) - 50) < 4 ? 1 : 0.1f / 30;
        }
        Picture photo = restorer.blur(new Picture(100, 100, scene), psf, 0, 1);
        Random random = new Random(1);
        for (int i = 0; i < scene.length; i++) {
            photo.plane(0)[i] = Math.min(
                    1,
                    Colour.fromLinear(Math.min(2, 30 * photo.plane(0)[i])) + (float) (noise * random.nextGaussian()));
        }
        // With no noise at all, the network leaves a faint ring around a Gaussian.
        RestoreSettings.Builder settings = noise > 0 ? with(psf) : with(psf).prior(Prior.EDGES);
        float[] restored = restorer.restore(
                        photo, settings.linear(true).noise(0.005).build())
                .plane(0);
        float wall = Colour.fromLinear(0.1f);
        Map<Long, Double> rings = IntStream.range(0, restored.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> Math.round(Math.hypot(i % 100 - 50, Math.floorDiv(i, 100) - 50)),
                        Collectors.averagingDouble(i -> Math.min(wall, restored[i]))));
        assertThat(Collections.min(rings.values())).isGreaterThan(wall - 0.02);
        assertThat(IntStream.range(0, restored.length).filter(i -> restored[i] < wall / 2))
                .hasSizeLessThanOrEqualTo(1);
        assertThat(restored[50 * 100 + 50]).isGreaterThan(0.99f);
    }

    @Test
    void aMeasuredPsfIsUndoneAndOnlyTheRightWayRound() {
        double[] hook = new double[9 * 7];
        double[] turned = new double[hook.length];
        for (int at : new int[] {0, 1, 2, 3, 4, 5, 15, 25, 35, 44, 53, 62}) {
            hook[at] = 1;
            turned[hook.length - 1 - at] = 1;
        }
        Psf right = new Psf.Measured(new Kernel(9, 7, hook), "hook");
        Psf wrong = new Psf.Measured(new Kernel(9, 7, turned), "turned");
        Photo photo = Photo.of(SCENE, right, 0.005);

        assertThat(photo.gain(restorer.restore(photo.blurred(), with(right).build())))
                .isGreaterThan(10);
        assertThat(photo.gain(restorer.restore(photo.blurred(), with(wrong).build())))
                .isLessThan(1);
    }

    @Test
    void aPlanIsReusedOnlyForSettingsThatWouldMeasureTheSame() {
        Plan plan = restorer.plan(PHOTO.blurred(), RestoreSettings.DEFAULT);
        RestoreSettings stronger = RestoreSettings.DEFAULT.toBuilder()
                .strength(3)
                .prior(Prior.SMOOTH)
                .build();
        Restoration reused =
                restorer.start(PHOTO.blurred(), plan.withSettings(stronger).orElseThrow(), null);
        reused.run(progress -> {});

        assertThat(reused.picture().plane(0))
                .isEqualTo(restorer.restore(PHOTO.blurred(), stronger).plane(0));
        assertThat(plan.withSettings(stronger.toBuilder().linear(true).build())).isEmpty();
    }
}
