package acutance.prior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.blur.Kernel;
import acutance.image.Picture;
import acutance.parallel.Workers;
import org.junit.jupiter.api.Test;

class BandsTest {
    private static final int WIDTH = 700;
    private static final int HEIGHT = 8;
    private static final Kernel BOX = new Kernel(5, 1, new double[] {1, 1, 1, 1, 1});

    /** Over several blocks, and away from the picture's sides. */
    private static void assertScaled(float[] band, float[] wave, double gain, double error) {
        for (int x = 40; x < WIDTH - 40; x++) {
            assertThat((double) band[3 * WIDTH + x]).isCloseTo(gain * wave[x], within(error));
        }
    }

    private static float[] wave(double period) {
        float[] wave = new float[WIDTH * HEIGHT];
        for (int i = 0; i < wave.length; i++) {
            wave[i] = (float) Math.sin(2 * Math.PI * (i % WIDTH) / period);
        }
        return wave;
    }

    @Test
    void aWaveThatTheBlurPassesIsInNoStopBandAndItsMisfitIsDeblurred() {
        float[] wave = wave(20);
        Bands bands = Bands.of(new Picture(WIDTH, HEIGHT, wave), wave, (x, y) -> BOX, 0.01, Workers.of(2));

        assertScaled(bands.narrowStop(), wave, 0, 0.02);
        assertScaled(bands.lost(), wave, 5 * Math.sin(Math.PI / 20) / Math.sin(5 * Math.PI / 20), 0.03);
    }

    @Test
    void aWaveThatItStopsIsInBoth() {
        float[] wave = wave(5);
        Bands bands = Bands.of(new Picture(WIDTH, HEIGHT, wave), wave, (x, y) -> BOX, 0.05, Workers.of(2));

        assertScaled(bands.narrowStop(), wave, 1, 0.15);
        assertScaled(bands.wideStop(), wave, 1, 0.05);
    }
}
