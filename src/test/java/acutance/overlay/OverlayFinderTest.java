package acutance.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.image.Scenes;
import acutance.image.ToneCurve;
import acutance.model.Blur;
import acutance.restore.Photo;
import java.util.BitSet;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;

class OverlayFinderTest {
    private static final Psf DISK = new Psf.Disk(3);
    private static final Picture SOFT =
            Photo.of(Scenes.leaves(126, 106, 1, 1), DISK, 0.003).blurred();
    private static final int WIDTH = SOFT.width();

    private static Picture painted(Picture picture, BiPredicate<Integer, Integer> where, float value) {
        float[] plane = picture.plane(0).clone();
        for (int at = 0; at < plane.length; at++) {
            plane[at] = where.test(at % WIDTH, at / WIDTH) ? value : plane[at];
        }
        return picture.withPlanes(plane);
    }

    @Test
    void aPlainBlurredPictureHasNone() {
        assertThat(new OverlayFinder(SOFT)
                        .unexplainedBy(Blur.of(DISK, null, SOFT.bounds()))
                        .isEmpty())
                .isTrue();
    }

    @Test
    void aLetterboxIsLeftOutToThePixel() {
        Region inside = new OverlayFinder(painted(SOFT, (x, y) -> y < 9 || y >= 88, 0))
                .unmarked()
                .inside();
        assertThat(inside).isEqualTo(new Region(0, 9, WIDTH, 79));
    }

    @Test
    void aHotPixelIsMarkedWithItsRimAndNothingFarFromIt() {
        Picture dusk = ToneCurve.gamma(5).toLight(SOFT);
        BitSet marks = new OverlayFinder(painted(dusk, (x, y) -> x == 50 && y == 40, 1))
                .unexplainedBy(Blur.of(DISK, null, SOFT.bounds()))
                .marks(SOFT.bounds());
        assertThat(marks.stream())
                .contains(40 * WIDTH + 50, 41 * WIDTH + 51)
                .allMatch(at -> Math.abs(at % WIDTH - 50) <= 5 && Math.abs(at / WIDTH - 40) <= 5);
    }

    @Test
    void aSmallClippedLampOnADarkGroundIsALampButAClippedSkyIsNot() {
        Picture night = painted(SOFT, (x, y) -> true, 0.1f);
        BitSet lamp = Lamps.in(painted(night, (x, y) -> Math.hypot(x - 60, y - 50) < 4, 1));

        assertThat(lamp.stream())
                .contains(50 * WIDTH + 60, 50 * WIDTH + 66)
                .allMatch(at -> Math.abs(at % WIDTH - 60) <= 6);
        assertThat(Lamps.in(painted(SOFT, (x, y) -> y < 60, 1)).isEmpty()).isTrue();
    }
}
