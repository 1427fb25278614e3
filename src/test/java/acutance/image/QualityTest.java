package acutance.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class QualityTest {
    private static Picture pattern(int factor, int modulus) {
        float[] plane = new float[20 * 12];
        for (int i = 0; i < plane.length; i++) {
            plane[i] = (i % 20 + i * factor % modulus) / 32f;
        }
        return new Picture(20, 12, plane);
    }

    @Test
    void anEvenErrorOfATenthIsTwentyDecibels() {
        Picture truth = new Picture(2, 1, new float[] {0.5f, 0.5f});
        Picture picture = new Picture(2, 1, new float[] {0.6f, 0.4f});
        assertThat(Quality.psnr(picture, truth)).isCloseTo(20, within(1e-4));
        assertThat(Quality.relativeError(picture, truth)).isCloseTo(0.2, within(1e-6));
    }

    @Test
    void ssimAgreesWithScikitImage() {
        assertThat(Quality.ssim(pattern(7, 11), pattern(5, 13))).isCloseTo(0.2496514, within(1e-6));
    }

    @Test
    void anOriginalOfAnotherSizeIsRefused() {
        assertThatThrownBy(() -> Quality.psnr(pattern(1, 2), Scenes.noise(3, 4, 1)))
                .hasMessageContaining("3 x 4");
    }

    @Test
    void middleGreyIsAFifthOfTheLight() {
        assertThat(Colour.toLinear(0.5f)).isCloseTo(0.21404f, within(1e-5f));
        assertThat(Colour.fromLinear(0.21404f)).isCloseTo(0.5f, within(1e-5f));
    }
}
