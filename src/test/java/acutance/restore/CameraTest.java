package acutance.restore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.blur.Psf;
import acutance.blur.Shakes;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;
import acutance.image.Scenes;
import acutance.image.ToneCurve;
import acutance.model.Encoding;
import acutance.model.WorkingForm;
import java.awt.geom.AffineTransform;
import java.awt.image.AffineTransformOp;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pictures as cameras and editors leave them. */
class CameraTest {
    private static final Picture SCENE = Scenes.leaves(280, 260, 3, 3);
    private static final Picture GREY = Scenes.leaves(280, 260, 1, 3);
    private static final Psf DISK = new Psf.Disk(4);

    private final Restorer restorer = new Restorer();

    private Plan plan(Picture picture) {
        return restorer.plan(picture, RestoreSettings.DEFAULT);
    }

    private Restoration run(Picture picture, Plan plan) {
        Restoration run = restorer.start(picture, plan, null);
        run.run(progress -> {});
        return run;
    }

    private static RestoreSettings.Builder with(Psf psf) {
        return RestoreSettings.DEFAULT.toBuilder().psf(psf);
    }

    private static long count(Picture picture, DoublePredicate test) {
        float[] green = picture.plane(picture.channels() / 2);
        return IntStream.range(0, green.length).filter(i -> test.test(green[i])).count();
    }

    static Stream<Psf> nightBlurs() {
        return Stream.of(new Psf.Disk(5), new Psf.Motion(19, 60), Shakes.hook(17));
    }

    @ParameterizedTest
    @MethodSource("nightBlurs")
    void atNightEachTrailIsGatheredIntoItsLampWithNoOptions(Psf psf) {
        Photo photo = Photo.byCamera(Photo.withLamps(SCENE, 9), psf, 5000, 0.92f);
        Plan plan = plan(photo.blurred());
        Picture restored = run(photo.blurred(), plan).picture();

        assertThat(plan.linear()).isTrue();
        assertThat(Shakes.likeness(plan.psf().kernel(), psf.kernel())).isGreaterThan(0.75);
        assertThat(count(restored, value -> value > 0.8))
                .isBetween(9L * 4, count(photo.blurred(), value -> value > 0.8) / 2);
    }

    @Test
    void aShakeThatIsSlightlyWrongLeavesNoBlackPatchesBesideLampsWhetherFoundOrLoaded() {
        Picture fog = SCENE.mapPlanes(plane -> {
            float[] even = new float[plane.length];
            Arrays.fill(even, 0.7f);
            return even;
        });
        Picture night = Photo.byCamera(Photo.withLamps(fog, 9), Shakes.hook(17), 5000, 0.92f)
                .blurred();
        Psf found = new Psf.Measured(Shakes.hook(19).kernel(), "shake:19");
        Psf loaded = new Psf.Measured(found.kernel(), "hook.txt");
        Picture restored = restorer.restore(night, with(found).linear(true).build());

        // The fog is stored as 0.37. What is left is specks: about two pixels for each lamp.
        assertThat(count(restored, value -> value < 0.2)).isLessThan(9 * 3);
        assertThat(restorer.restore(night, with(loaded).linear(true).build()).plane(1))
                .isEqualTo(restored.plane(1));
    }

    @Test
    void byDayAShakeThatWasFoundGivesNarrowDarkThingsBack() {
        int side = 140;
        float[] posts = new float[side * side];
        for (int at = 0; at < posts.length; at++) {
            posts[at] = Math.abs(at % 70 - 35) < 5 && Math.abs(at / side % 70 - 35) < 5 ? 0.1f : 0.9f;
        }
        Psf shake = Shakes.hook(17);
        Photo photo = Photo.inLinearLight(new Picture(side, side, posts), shake, 0.005);
        RestoreSettings.Builder found =
                with(new Psf.Measured(shake.kernel(), "shake:17")).linear(true);
        long half = count(photo.truth(), value -> value < 0.2) / 2;

        assertThat(count(photo.blurred(), value -> value < 0.5)).isZero();
        assertThat(count(restorer.restore(photo.blurred(), found.build()), value -> value < 0.3))
                .isGreaterThan(half);
        assertThat(count(
                        restorer.restore(
                                photo.blurred(), found.prior(Prior.EDGES).build()),
                        value -> value < 0.2))
                .isGreaterThan(half);
    }

    @Test
    void aJpegsCoarseColourComesBackClean() {
        Psf streak = new Psf.Motion(13, 30);
        Picture faded = SCENE.mapPlanes(plane -> {
            float[] mixed = new float[plane.length];
            for (int i = 0; i < mixed.length; i++) {
                mixed[i] = 0.85f * GREY.plane(0)[i] + 0.15f * plane[i];
            }
            return mixed;
        });
        Photo photo = Photo.byCamera(ToneCurve.SRGB.toLight(faded), streak, 8000, 0.8f);
        Picture restored =
                restorer.restore(photo.blurred(), with(streak).linear(true).build());

        Picture blurred = photo.blurred();
        Picture apart = blurred.mapPlanes(plane -> restorer.restore(
                        new Picture(blurred.width(), blurred.height(), plane),
                        with(streak).linear(true).build())
                .plane(0));

        assertThat(photo.gain(restored)).isGreaterThan(3);
        assertThat(Quality.psnr(colour(restored), colour(photo.truth())))
                .isGreaterThan(Quality.psnr(colour(apart), colour(photo.truth())) + 2);
    }

    private static Picture colour(Picture picture) {
        float[] difference = new float[picture.plane(0).length];
        for (int i = 0; i < difference.length; i++) {
            difference[i] = picture.plane(0)[i] - picture.plane(2)[i];
        }
        return new Picture(picture.width(), picture.height(), difference);
    }

    private enum Overlay {
        LETTERBOX,
        PRINT_BORDER,
        LETTERING,
        HOT_PIXELS;

        boolean covers(int x, int y, Picture picture) {
            int inset = Math.min(y, picture.height() - 1 - y);
            return switch (this) {
                case LETTERBOX -> inset < 24;
                case PRINT_BORDER -> Math.min(inset, Math.min(x, picture.width() - 1 - x)) < 12;
                // A row of the letter E.
                case LETTERING ->
                    x >= 60 && x < 180 && y >= 220 && y <= 230 && (x % 10 == 0 || (x % 10 < 7 && y % 5 == 0));
                case HOT_PIXELS -> x % 53 == 20 && y % 47 == 20;
            };
        }

        Picture over(Picture picture) {
            return picture.mapPlanes(plane -> {
                float[] painted = plane.clone();
                for (int i = 0; i < plane.length; i++) {
                    painted[i] = !covers(i % picture.width(), i / picture.width(), picture)
                            ? plane[i]
                            : this == LETTERBOX ? 0 : 1;
                }
                return painted;
            });
        }
    }

    @ParameterizedTest
    @EnumSource(Overlay.class)
    void anOverlayStaysAsItIsAndCostsTheRestLittle(Overlay overlay) {
        Photo photo = Photo.of(GREY, DISK, 0.005);
        Picture covered = overlay.over(photo.blurred());
        Plan plan = plan(covered);
        Picture restored = run(covered, plan).picture();
        Picture without =
                overlay.over(restorer.restore(photo.blurred(), with(DISK).build()));

        assertThat(plan.noise()).isCloseTo(0.005, within(0.001));
        assertThat(Quality.psnr(overlay.over(restored), restored)).isGreaterThan(45);
        assertThat(Quality.psnr(restored, overlay.over(photo.truth())))
                .isGreaterThan(Quality.psnr(without, overlay.over(photo.truth())) - 1);
    }

    @ParameterizedTest
    @CsvSource({"2, true", "2.5, false", "4, true"})
    void anEnlargedPictureChangesLittle(double factor, boolean cubic) {
        BufferedImage small = new BufferedImage(110, 100, BufferedImage.TYPE_BYTE_GRAY);
        for (int i = 0; i < 110 * 100; i++) {
            small.getRaster()
                    .setSample(i % 110, i / 110, 0, Math.round(255 * GREY.plane(0)[i / 110 * 2 * 280 + i % 110 * 2]));
        }
        Raster large = new AffineTransformOp(
                        AffineTransform.getScaleInstance(factor, factor),
                        cubic ? AffineTransformOp.TYPE_BICUBIC : AffineTransformOp.TYPE_BILINEAR)
                .filter(small.getRaster(), null);
        float[] plane = large.getSamples(0, 0, large.getWidth(), large.getHeight(), 0, (float[]) null);
        for (int i = 0; i < plane.length; i++) {
            plane[i] /= 255;
        }
        Picture enlarged = new Picture(large.getWidth(), large.getHeight(), plane);

        assertThat(Quality.psnr(restorer.restore(enlarged, RestoreSettings.DEFAULT), enlarged))
                .isGreaterThan(28);
    }

    @Test
    void aSmoothPlanetOnAnEmptySkyIsNotTakenForADiskOfBlur() {
        float[] sky = new float[300 * 300];
        for (int i = 0; i < sky.length; i++) {
            int y = i / 300 - 150;
            double radius = Math.hypot(i % 300 - 150, y) / 50;
            sky[i] = (float)
                    (0.03 + (radius < 1 ? Math.pow(1 - radius * radius, 0.3) * (0.65 + 0.08 * Math.sin(y / 4.0)) : 0));
        }
        Picture sharp = new Picture(300, 300, sky);
        Picture planet = restorer.blur(sharp, new Psf.Gaussian(2.5), 0.002, 1);
        Plan plan = plan(planet);
        Picture restored = run(planet, plan).picture();

        assertThat(plan.psf()).isInstanceOf(Psf.Gaussian.class);
        assertThat(Quality.psnr(restored, sharp)).isGreaterThan(Quality.psnr(planet, sharp) + 3);
        assertThat(Quality.psnr(restored, planet)).isGreaterThan(33);
    }

    @Test
    void aDiskThatActedOnLightIsMeasuredThere() {
        Plan plan = plan(Photo.byCamera(ToneCurve.SRGB.toLight(SCENE), new Psf.Disk(8), 8000, 0.9f)
                .blurred());

        assertThat(plan.linear()).isTrue();
        // A disk may be refined into a lens, whose first number is its radius too.
        List<String> spec = List.of(plan.psf().spec().split("[:,]", -1));
        assertThat(spec.get(0)).isIn("disk", "lens");
        assertThat(Double.parseDouble(spec.get(1))).isCloseTo(8, within(0.05));
    }

    @Test
    void aGaussianIsUndoneInTheLightInWhichItActed() {
        Psf soft = new Psf.Gaussian(2);

        assertThat(plan(Photo.inLinearLight(SCENE, soft, 0.005).blurred()).linear())
                .isTrue();
        assertThat(plan(Photo.of(SCENE, soft, 0.005).blurred()).linear()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.8, 1.2})
    void aSlightlySoftJpegComesOutCrisper(double sigma) {
        Photo photo = Photo.of(SCENE, new Psf.Gaussian(sigma), 0.004).asJpeg(0.92f);

        assertThat(photo.gain(restorer.restore(photo.blurred(), RestoreSettings.DEFAULT)))
                .isGreaterThan(0.5);
    }

    @Test
    void aGivenBlurThatIsWrongIsUsedWithAWarning() {
        Picture blurred = Photo.of(GREY, DISK, 0.005).blurred();

        assertThat(run(blurred, restorer.plan(blurred, with(DISK).build())).note())
                .isEmpty();
        assertThat(run(
                                blurred,
                                restorer.plan(
                                        blurred, with(new Psf.Motion(25, 0)).build()))
                        .note()
                        .orElseThrow())
                .startsWith("the result ");
    }

    @Test
    void aGreyPictureWithClippedLampsLosesNothingOnPassingTwoMegapixels() {
        Picture tile = Scenes.leaves(180, 180, 1, 1);
        float[] scene = new float[1620 * 1260];
        for (int at = 0; at < scene.length; at++) {
            int row = at / 1620;
            scene[at] = Math.hypot(at % 540 - 90, row % 420 - 90) < 5
                    ? 8
                    : 0.6f * tile.plane(0)[row % 180 * 180 + at % 180];
        }
        Psf soft = new Psf.Gaussian(2);
        Picture large = restorer.blur(new Picture(1620, 1260, scene), soft, 0.005, 1);
        Region corner = new Region(0, 0, 180, 180);
        Picture truth = new WorkingForm(true, Encoding.STORED, ToneCurve.SRGB)
                .leave(new Picture(1620, 1260, scene).crop(corner));
        Restoration inLarge =
                restorer.start(large, restorer.plan(large, with(soft).build()), null, corner);
        inLarge.run(progress -> {});
        Picture alone = restorer.restore(
                        large.crop(new Region(0, 0, 360, 360)), with(soft).build())
                .crop(corner);

        assertThat(Quality.psnr(inLarge.picture(), truth)).isGreaterThan(Quality.psnr(alone, truth) - 0.3);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void aPictureWithNothingInItsGreenIsReadInTheChannelThatHasSomething(int channel) {
        Photo photo = Photo.of(GREY, DISK, 0.005);
        float[][] planes = new float[3][photo.blurred().plane(0).length];
        planes[channel] = photo.blurred().plane(0);
        Picture micrograph = photo.blurred().withPlanes(planes);
        Plan plan = plan(micrograph);

        assertThat(((Psf.Disk) plan.psf()).radius()).isCloseTo(4, within(0.1));
        assertThat(photo.gain(photo.blurred()
                        .withPlanes(run(micrograph, plan).picture().plane(channel))))
                .isGreaterThan(3);
        assertThat(run(
                                micrograph,
                                restorer.plan(
                                        micrograph, with(new Psf.Motion(25, 0)).build()))
                        .note())
                .isPresent();
    }
}
