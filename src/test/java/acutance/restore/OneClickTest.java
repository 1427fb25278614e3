package acutance.restore;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.blur.Shakes;
import acutance.estimate.BlurEstimate.Verdict;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;
import acutance.image.Scenes;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** With no options, what has no blur is left, and what came after the blur costs little. */
class OneClickTest {
    private static final int SIDE = 240;
    private static final Picture SCENE = Scenes.leaves(SIDE, SIDE, 1, 3);
    private static final Restorer RESTORER = new Restorer();

    private static Picture drawn(ToDoubleBiFunction<Integer, Integer> value) {
        float[] plane = new float[SIDE * SIDE];
        for (int at = 0; at < plane.length; at++) {
            plane[at] = (float) value.applyAsDouble(at % SIDE, at / SIDE);
        }
        return new Picture(SIDE, SIDE, plane);
    }

    private static Picture code() {
        return drawn((x, y) -> new SplittableRandom(x / 6 * 100 + y / 6).nextBoolean() ? 0.1 : 0.85);
    }

    private static Picture card() {
        Picture shadow = RESTORER.blur(
                drawn((x, y) -> Math.max(Math.abs(x - 126), Math.abs(y - 126)) < 66 ? 0.35 : 1),
                new Psf.Gaussian(6),
                0,
                1);
        float[][] planes = Stream.of(0.15, 0.55, 0.9)
                .map(ink -> drawn((x, y) -> Math.max(Math.abs(x - 118), Math.abs(y - 118)) < 66
                                ? ink
                                : shadow.plane(0)[y * SIDE + x])
                        .plane(0))
                .toArray(float[][]::new);
        return new Picture(SIDE, SIDE, planes);
    }

    static Stream<Named<Picture>> unblurred() {
        Random random = new Random(1);
        return Stream.of(
                Named.of("a code", code()),
                Named.of("a chequerboard", drawn((x, y) -> (x / 2 + y / 2) % 2)),
                Named.of("a dither", drawn((x, y) -> SCENE.plane(0)[y * SIDE + x] > random.nextDouble() ? 1 : 0)),
                Named.of("a card as bright as its soft shadow", card()),
                Named.of("noise", drawn((x, y) -> 0.5 + 0.1 * random.nextGaussian())),
                Named.of(
                        "a dark frame",
                        drawn((x, y) -> 0.01 + 1e-4 * random.nextGaussian() + (random.nextInt(900) == 0 ? 0.1 : 0))));
    }

    @ParameterizedTest
    @MethodSource("unblurred")
    void aPictureWithNoBlurComesBackBitForBit(Picture picture) {
        assertThat(RESTORER.restore(picture, RestoreSettings.DEFAULT).plane(0)).isEqualTo(picture.plane(0));
    }

    @Test
    void aBlurredCodeIsNotTakenForAnEnlargement() {
        Photo photo = Photo.of(code(), new Psf.Gaussian(2), 0.004);
        Plan plan = RESTORER.plan(photo.blurred(), RestoreSettings.DEFAULT);

        assertThat(plan.confidence().orElseThrow()).isStrictlyBetween(0.5, 1.0);
        assertThat(photo.gain(RESTORER.restore(photo.blurred(), plan.settingsWithBlur())))
                .isGreaterThan(4);
    }

    @Test
    void aGreyScratchIsKeptAndDoesNotRing() {
        Psf disk = new Psf.Disk(4);
        Photo photo = Photo.of(SCENE, disk, 0.004);
        Picture clean = RESTORER.restore(
                photo.blurred(), RestoreSettings.DEFAULT.toBuilder().psf(disk).build());
        Picture restored = RESTORER.restore(scratched(photo.blurred()), RestoreSettings.DEFAULT);

        assertThat(Quality.psnr(scratched(restored), scratched(photo.truth())))
                .isGreaterThan(Quality.psnr(scratched(clean), scratched(photo.truth())) - 0.7);
    }

    private static Picture scratched(Picture picture) {
        float[] plane = picture.plane(0).clone();
        for (int y = 20; y < 200; y++) {
            plane[y * picture.width() + 60 + y / 3] = 0.6f;
        }
        return picture.withPlanes(plane);
    }

    @Test
    void anInterlacedPanIsRestoredFromOneFieldAndSaysSo() {
        Photo photo = Photo.of(SCENE, new Psf.Motion(13, 0), 0.004);
        Picture frame = photo.blurred().mapPlanes(float[]::clone);
        int width = frame.width();
        for (int y = 1; y < frame.height(); y += 2) {
            System.arraycopy(frame.plane(0), y * width, frame.plane(0), y * width + 13, width - 13);
        }
        Plan plan = RESTORER.plan(frame, RestoreSettings.DEFAULT);

        assertThat(plan.note().orElseThrow()).contains("interlaced");
        assertThat(photo.gain(RESTORER.restore(frame, plan.settingsWithBlur()))).isGreaterThan(1.5);
        assertThat(RESTORER.plan(photo.blurred(), plan.settingsWithBlur()).note())
                .isEmpty();
    }

    @Test
    void drawnStripesAreNotInterlacing() {
        Picture striped = drawn((x, y) -> x < SIDE / 2 ? y % 2 : SCENE.plane(0)[y * SIDE + x]);
        RestoreSettings given =
                RestoreSettings.DEFAULT.toBuilder().psf(new Psf.Gaussian(1)).build();

        assertThat(RESTORER.plan(striped, given).note()).isEmpty();
    }

    @Test
    void noSweepsLeaveAnInterlacedFrameAndTheRimsOfMarksAsTheyAre() {
        float[] soft = RESTORER.blur(SCENE, new Psf.Disk(4), 0.004, 1).plane(0);
        Picture marked = drawn((x, y) -> x % 40 == 20 && y % 40 == 20 ? 1 : soft[y * SIDE + x]);
        Picture interlaced = drawn((x, y) -> soft[y * SIDE + Math.max(0, x - 13 * (y % 2))]);
        RestoreSettings none = RestoreSettings.DEFAULT.toBuilder()
                .psf(new Psf.Disk(4))
                .sweeps(0)
                .build();

        assertThat(RESTORER.restore(marked, none).plane(0)).isEqualTo(marked.plane(0));
        assertThat(RESTORER.restore(interlaced, none).plane(0)).isEqualTo(interlaced.plane(0));
    }

    @Test
    void byDepthEachPartGetsItsOwnRadiusWhereOneClickLeavesASharpSubject() {
        Picture far = RESTORER.blur(SCENE, new Psf.Disk(4), 0.004, 1);
        Picture picture = drawn((x, y) -> (x < SIDE / 2 ? SCENE : far).plane(0)[y * SIDE + x]);
        Region near = new Region(0, 0, SIDE / 2, SIDE);
        Region behind = new Region(SIDE / 2 + 20, 0, SIDE / 2 - 20, SIDE);
        Picture restored = RESTORER.restore(
                picture,
                RestoreSettings.DEFAULT.toBuilder()
                        .set(Option.FIELD, Field.DEPTH)
                        .build());

        assertThat(RESTORER.plan(picture, RestoreSettings.DEFAULT)
                        .estimate()
                        .orElseThrow()
                        .verdict())
                .isEqualTo(Verdict.SHARP);
        assertThat(Quality.psnr(restored.crop(near), SCENE.crop(near))).isGreaterThan(33);
        assertThat(new Photo(picture.crop(behind), SCENE.crop(behind)).gain(restored.crop(behind)))
                .isGreaterThan(0.8);
    }

    @Test
    void aDepthIsUndoneInTheEncodingWhereItActed() {
        Picture scene = Scenes.leaves(SIDE, SIDE, 3, 3);
        Psf disk = new Psf.Disk(4);
        RestoreSettings byDepth = RestoreSettings.DEFAULT.toBuilder()
                .set(Option.FIELD, Field.DEPTH)
                .build();

        assertThat(RESTORER.plan(Photo.of(scene, disk, 0.004).blurred(), byDepth)
                        .linear())
                .isFalse();
        assertThat(RESTORER.plan(Photo.inLinearLight(scene, disk, 0.004).blurred(), byDepth)
                        .linear())
                .isTrue();
    }

    @Test
    void aLongSearchGivesAFirstPlanAndEndsAsItWouldWithout() {
        Photo photo = Photo.of(SCENE, Shakes.hook(15), 0.004);
        List<Plan> early = new ArrayList<>();
        Plan plan = RESTORER.plan(photo.blurred(), RestoreSettings.DEFAULT, progress -> {}, early::add);

        assertThat(early).hasSize(1);
        assertThat(Shakes.likeness(early.get(0).psf().kernel(), Shakes.hook(15).kernel()))
                .isGreaterThan(0.6);
        assertThat(plan.psf())
                .isEqualTo(
                        RESTORER.plan(photo.blurred(), RestoreSettings.DEFAULT).psf());
    }
}
