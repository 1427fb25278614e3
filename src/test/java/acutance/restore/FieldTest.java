package acutance.restore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import acutance.blur.BlurField;
import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.blur.Roll;
import acutance.blur.Softening;
import acutance.estimate.SofteningFinder;
import acutance.image.Mask;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;
import acutance.image.Scenes;
import acutance.parallel.Workers;
import acutance.settings.SettingsFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FieldTest {
    private static final Restorer RESTORER = new Restorer();
    private static final Picture SCENE = Scenes.leaves(480, 340, 1, 3);
    private static final Softening LENS = new Softening(false, 0.6, 0, 0, 2.4, 2.4);

    private static final Roll ROLL = new Roll(IntStream.rangeClosed(-20, 20)
            .mapToObj(t -> new Roll.Pose(t / 4.0, (t * t - 140) / 90.0, t / 3.5, 1))
            .toList());

    /** Each block of 10 pixels through the kernel of its middle, straight from the field. */
    private static Photo through(BlurField field) {
        int width = SCENE.width();
        float[] blurred = new float[SCENE.plane(0).length];
        Map<Region, Kernel> kernels = new HashMap<>();
        Random random = new Random(1);
        for (int at = 0; at < blurred.length; at++) {
            int x = at % width;
            int y = at / width;
            Kernel kernel = kernels.computeIfAbsent(
                    new Region(x / 10 * 10, y / 10 * 10, 10, 10),
                    block -> field.within(block, SCENE.bounds()).at(0, 0));
            double sum = 0.004 * random.nextGaussian();
            for (int j = 0; j < kernel.height(); j++) {
                int row = Math.max(0, Math.min(SCENE.height() - 1, y - j + kernel.height() / 2));
                for (int i = 0; i < kernel.width(); i++) {
                    sum += kernel.tap(i, j)
                            * SCENE.plane(0)[
                                    row * width + Math.max(0, Math.min(width - 1, x - i + kernel.width() / 2))];
                }
            }
            blurred[at] = (float) sum;
        }
        return new Photo(new Picture(width, SCENE.height(), blurred), SCENE);
    }

    private static Picture restored(Picture input, Plan plan) {
        Restoration restoration = RESTORER.start(input, plan, null);
        restoration.run(progress -> {});
        return restoration.picture();
    }

    @Test
    void aRollIsFoundByItselfAndItsSettingsGiveTheSamePictureWithNoSearch(@TempDir Path folder) throws IOException {
        Photo photo = through(ROLL);
        Plan plan = RESTORER.plan(photo.blurred(), RestoreSettings.DEFAULT);
        assertThat(((Roll) plan.field().orElseThrow()).spread()).isCloseTo(ROLL.spread(), withinPercentage(25));
        Picture result = restored(photo.blurred(), plan);

        SettingsFile.write(folder.resolve("kept"), plan.settingsWithField());
        Plan again = RESTORER.plan(photo.blurred(), SettingsFile.read(folder.resolve("kept")));
        assertThat(again.estimate()).isEmpty();
        assertThat(restored(photo.blurred(), again).plane(0)).containsExactly(result.plane(0));
    }

    @Test
    void aKnownRollIsUndoneAndARegionComesOutAsInTheWhole() {
        Photo photo = through(ROLL);
        Plan plan = RESTORER.plan(
                photo.blurred(),
                RestoreSettings.DEFAULT.toBuilder()
                        .psf(ROLL.atMiddle())
                        .set(Option.FIELD, Field.of(ROLL))
                        .build());
        Picture whole = restored(photo.blurred(), plan);
        assertThat(photo.gain(whole)).isGreaterThan(7);
        Region corner = new Region(340, 230, 100, 80);
        Restoration part = RESTORER.start(photo.blurred(), plan, null, corner);
        part.run(progress -> {});
        assertThat(Quality.psnr(part.picture(), whole.crop(corner))).isGreaterThan(38);
    }

    @Test
    void softCornersAreMeasured() {
        Picture blurred = through(LENS).blurred();
        Softening found = SofteningFinder.find(
                        blurred.bounds(), blurred.bounds(), blurred::crop, false, Workers.allCores())
                .orElseThrow();
        assertThat(found.sigma(0, 0)).isLessThan(0.9);
        assertThat(found.sigma(0.6, 0.4)).isCloseTo(LENS.sigma(0.6, 0.4), withinPercentage(20));
    }

    @Test
    void neitherAUniformBlurNorASoftBackgroundPassesForSoftCorners() {
        Picture soft = RESTORER.blur(SCENE, new Psf.Gaussian(2), 0.004, 1);
        float[] portrait = soft.plane(0).clone();
        Picture sharp = RESTORER.blur(SCENE, new Psf.Gaussian(0.4), 0.004, 1);
        for (int i = 0; i < portrait.length; i++) {
            int row = i / 480;
            portrait[i] = Math.hypot((i % 480 - 240) / 1.4, row - 170) < 100 ? sharp.plane(0)[i] : portrait[i];
        }
        assertThat(RESTORER.plan(soft, RestoreSettings.DEFAULT).field()).isEmpty();
        assertThat(RESTORER.plan(new Picture(480, 340, portrait), RestoreSettings.DEFAULT)
                        .sweeps())
                .isZero();
    }

    @Test
    void aGreyMaskBlendsAndABlackOneLeavesEveryBit() {
        Picture blurred = RESTORER.blur(SCENE.crop(new Region(0, 0, 160, 120)), new Psf.Disk(2), 0.004, 1);
        Region box = new Region(20, 20, 100, 80);
        List<Picture> results = Stream.of(1.0, 0.4)
                .map(level -> RESTORER.restore(
                        blurred,
                        RestoreSettings.DEFAULT.toBuilder()
                                .psf(new Psf.Disk(2))
                                .set(Option.MASK, Mask.black(160, 120).painted(box, (x, y, old) -> level))
                                .build()))
                .toList();
        for (int at = 0; at < 160 * 120; at++) {
            float input = blurred.plane(0)[at];
            boolean inside = box.contains(new Region(at % 160, at / 160, 1, 1));
            assertThat(results.get(1).plane(0)[at])
                    .isCloseTo(
                            inside ? input + 0.4f * (results.get(0).plane(0)[at] - input) : input,
                            within(inside ? 3e-3f : 0));
        }
        assertThat(Quality.psnr(results.get(0).crop(box), SCENE.crop(box)))
                .isGreaterThan(Quality.psnr(blurred.crop(box), SCENE.crop(box)) + 3);
    }

    @Test
    void aMaskOfTheWrongSizeOrAnEmptyOneIsRefused() {
        Map<Mask, String> refusals = Map.of(
                Mask.black(480, 340),
                "all black",
                Mask.black(10, 10).painted(new Region(0, 0, 5, 5), (x, y, old) -> 1),
                "the mask is 10 x 10 and the picture 480 x 340");
        refusals.forEach((mask, words) -> assertThatThrownBy(() -> RESTORER.plan(
                        SCENE,
                        RestoreSettings.DEFAULT.toBuilder()
                                .set(Option.MASK, mask)
                                .build()))
                .hasMessageContaining(words));
    }
}
