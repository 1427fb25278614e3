package acutance.counts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import acutance.blur.Psf;
import acutance.blur.Shakes;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.parallel.Workers;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class StarsTest {
    private static final int SIDE = 200;
    private static final double SIGMA = 1.8;

    private static Picture counted(IntToDoubleFunction light, double gain) {
        Random random = new Random(1);
        float[] plane = new float[SIDE * SIDE];
        for (int at = 0; at < plane.length; at++) {
            plane[at] = (float)
                    (light.applyAsDouble(at) + random.nextGaussian() * Math.sqrt(gain * light.applyAsDouble(at)));
        }
        return new Picture(SIDE, SIDE, plane);
    }

    /** Sixteen Gaussian stars on a sky, each off the pixels' middles in its own way. */
    private static double sky(int at) {
        int row = at / SIDE;
        int star = row / 50 * 4 + at % SIDE / 50;
        double distance = Math.hypot(at % 50 - 25 - star / 16.0, row % 50 - 25 + star % 5 / 5.0);
        return 0.02 + (0.3 + 0.03 * star) * Math.exp(-distance * distance / (2 * SIGMA * SIGMA));
    }

    @Test
    void theGainOfPoissonNoiseIsReadFromARamp() {
        Picture ramp = counted(at -> 0.01 + 0.6 * (at % SIDE) / SIDE, 1e-3);
        assertThat(new NoiseCurve(ramp).ofCounts().orElseThrow().gain()).isCloseTo(1e-3, withinPercentage(15));
    }

    @Test
    void evenNoiseIsNotPoisson() {
        assertThat(new NoiseCurve(Scenes.noise(SIDE, SIDE, 1)).ofCounts()).isEmpty();
    }

    @Test
    void theStarsOfAFieldStackToTheirOwnProfile() {
        Picture field = counted(StarsTest::sky, 1e-4);
        Stars stars = new Stars(field, new NoiseCurve(field), Workers.of(1));

        assertThat(stars.ofField().orElseThrow().usual()).isCloseTo(Math.sqrt(1e-4 * 0.02), withinPercentage(15));
        assertThat(Shakes.likeness(stars.stacked(field).get(0), new Psf.Gaussian(SIGMA).kernel()))
                .isGreaterThan(0.995);
    }
}
