package acutance.blur;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.parallel.Workers;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LowRankFilterTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void withEveryTermItIsAConvolutionWithReplicatedBorders(int seed) {
        Random random = new Random(31L * seed * seed * seed);
        int across = 1 + seed % 7;
        int down = 1 + seed % 4;
        Kernel kernel =
                new Kernel(across, down, random.doubles((long) across * down).toArray());
        Picture picture = Scenes.noise(random.nextInt(1, 5 * seed), random.nextInt(1, 20 * seed), seed);
        float[] expected = new float[picture.width() * picture.height()];
        for (int at = 0; at < expected.length; at++) {
            for (int tap = 0; tap < across * down; tap++) {
                int x = clamped(at % picture.width() - tap % across + across / 2, picture.width());
                int y = clamped(at / picture.width() - tap / across + down / 2, picture.height());
                expected[at] +=
                        (float) kernel.tap(tap % across, tap / across) * picture.plane(0)[y * picture.width() + x];
            }
        }
        Picture filtered = LowRankFilter.of(kernel, down, 1e-9).orElseThrow().apply(picture, Workers.of(2));
        assertThat(filtered.plane(0)).containsExactly(expected, within(1e-5f));
    }

    private static int clamped(int position, int size) {
        return Math.max(0, Math.min(size - 1, position));
    }

    @Test
    void aFlatPictureStaysAsItIsHoweverMuchIsLeftOut() {
        float[] flat = new float[600];
        Arrays.fill(flat, 0.4f);
        LowRankFilter rough = LowRankFilter.of(new Psf.Disk(6).kernel(), 2, 0.5).orElseThrow();
        assertThat(rough.apply(new Picture(30, 20, flat), Workers.of(1)).plane(0))
                .containsExactly(flat, within(1e-5f));
    }

    @Test
    void thereIsNoneThatWouldTakeTooManyTerms() {
        assertThat(LowRankFilter.of(new Psf.Motion(21, 45).kernel(), 4, 0.1)).isEmpty();
    }
}
