package acutance.identify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.parallel.Workers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RingingTest {
    private static final int SIDE = 200;

    /** With s(p) − a·s(p + d), the autocorrelation at d is −a / (1 + a²) of its peak, less the share that leaves the frame. */
    @ParameterizedTest
    @CsvSource({"30,0", "0,25", "-17,11", "12,40"})
    void anOppositeEchoMakesADipOfItsOwnDepth(int across, int down) {
        int width = 2 * SIDE;
        float[] scene = Scenes.noise(width, width, 1).plane(0);
        float[] echoed = new float[SIDE * SIDE];
        for (int at = 0; at < echoed.length; at++) {
            int from = (50 + at / SIDE) * width + 50 + at % SIDE;
            echoed[at] = scene[from] - 0.9f * scene[from + down * width + across];
        }
        double inFrame = (1 - Math.abs(across) / (double) SIDE) * (1 - down / (double) SIDE);
        assertThat(Ringing.of(new Picture(SIDE, SIDE, echoed), Workers.of(2)))
                .isCloseTo(inFrame * 0.9 / 1.81, within(0.03));
    }

    @ParameterizedTest
    @CsvSource({"1,1", "2,50", "50,2", "40,40"})
    void aFlatPictureOfAnySizeHasNone(int width, int height) {
        assertThat(Ringing.of(new Picture(width, height, new float[width * height]), Workers.of(1)))
                .isCloseTo(0, within(1e-9));
    }
}
