package acutance.ui.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.image.Picture;
import acutance.image.Region;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameTest {
    @Test
    void atFullSizeEveryPixelIsItself() {
        Picture colours = new Picture(2, 1, new float[] {1, 0}, new float[] {0, 128 / 255f}, new float[] {0, 1});

        assertThat(draw(FrameSource.of(colours), new Placement(1, 3, 3), 10).argb())
                .containsExactly(0xffff0000, 0xff0080ff);
    }

    @Test
    void magnifiedPixelsAreFlatSquares() {
        Frame frame = draw(FrameSource.of(new Picture(2, 1, new float[] {0, 1})), new Placement(3, 0, 0), 10);

        assertThat(greys(frame))
                .containsExactly(0, 0, 0, 255, 255, 255, 0, 0, 0, 255, 255, 255, 0, 0, 0, 255, 255, 255);
    }

    @Test
    void aShrunkPictureIsAveraged() {
        Picture stripes = new Picture(4, 2, new float[] {0, 1, 0, 0.4f, 0, 1, 0, 0.4f});

        assertThat(greys(draw(FrameSource.of(stripes), new Placement(0.5, 0, 0), 10)))
                .containsExactly(128, 51);
    }

    @Test
    void twelveBitsAreSpreadOverTheScreensRange() {
        float white = 4095 / 65535f;
        FrameSource source = FrameSource.of(new Picture(3, 1, new float[] {0, white / 5, white}))
                .spread(0, white);

        assertThat(greys(draw(source, new Placement(1, 0, 0), 10))).containsExactly(0, 51, 255);
    }

    @Test
    void aPartTakesTheTransparencyOfItsPlaceInTheWhole() {
        Picture whole = new Picture(3, 1, new float[3]).withAlpha(new float[] {1, 0, 1});
        FrameSource black = FrameSource.of(new Picture(2, 1, new float[2]));
        FrameSource part = new FrameSource(new Region(1, 0, 2, 1), black.pixels(), () -> false).withAlphaOf(whole);

        Frame frame = draw(part, new Placement(1, 0, 0), 10);

        assertThat(frame.left()).isEqualTo(1);
        assertThat(greys(frame)).containsExactly(153, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aFlatPictureStaysFlatAndInsideTheViewHoweverItIsPlaced(int seed) {
        Random random = new Random(seed);
        int drawn = 0;
        for (int trial = 0; trial < 100; trial++) {
            int width = 1 + random.nextInt(300);
            int height = 1 + random.nextInt(300);
            float[] plane = new float[width * height];
            Arrays.fill(plane, 0.4f);
            Placement at = new Placement(
                    Math.exp(1.5 * random.nextGaussian()), random.nextInt(200) - 100, random.nextInt(200) - 100);
            Frame frame =
                    new Frame(FrameSource.of(new Picture(width, height, plane)), at, 90, 70, 1 + random.nextInt(7));
            frame.draw(() -> false);

            if (frame.argb().length > 0) {
                drawn++;
                assertThat(greys(frame)).containsOnly(102);
                assertThat(frame.left() + frame.width()).isLessThanOrEqualTo(90);
                assertThat(frame.top() + frame.height()).isLessThanOrEqualTo(70);
            }
        }
        assertThat(drawn).isGreaterThan(20);
    }

    private static Frame draw(FrameSource source, Placement at, int viewSize) {
        Frame frame = new Frame(source, at, viewSize, viewSize, 1);
        frame.draw(() -> false);
        return frame;
    }

    private static int[] greys(Frame frame) {
        return Arrays.stream(frame.argb()).map(pixel -> pixel & 0xff).toArray();
    }
}
