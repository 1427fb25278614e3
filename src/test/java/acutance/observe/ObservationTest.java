package acutance.observe;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.image.Mask;
import acutance.image.Picture;
import acutance.model.Encoding;
import acutance.numeric.Planes;
import acutance.parallel.Workers;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ObservationTest {

    private static final int SIDE = 400;

    private static Observation of(Picture picture) {
        return new Observation(
                picture, new Observation.Request(false, Encoding.STORED, true, Mask.NONE), Workers.of(1));
    }

    private static boolean isPoisson(Observation observation) {
        return observation
                .modelOnTrial(new Psf.Gaussian(2), null, Encoding.STORED)
                .isPoisson();
    }

    /** A ramp with photon noise, and with even noise that cancels in each square of four. */
    private static Picture ramp(double evenNoise) {
        Random random = new Random(1);
        float[] plane = new float[SIDE * SIDE];
        for (int at = 0; at < plane.length; at++) {
            double light = 0.01 + 0.6 * (at % SIDE) / SIDE;
            plane[at] = (float) (0.15 + light + Math.sqrt(light / 2000) * random.nextGaussian());
        }
        for (int at = 0; at < plane.length; at += 2) {
            float noise = (float) (evenNoise * random.nextGaussian());
            plane[at] += noise;
            plane[at + 1] -= noise;
        }
        return new Picture(SIDE, SIDE, plane);
    }

    @Test
    void aSmallerCopyHasThePicturesOwnKindOfNoise() {
        assertThat(isPoisson(of(ramp(0)).shrunk(2))).isTrue();

        Picture grainy = ramp(0.035);
        assertThat(isPoisson(of(grainy))).isFalse();
        assertThat(isPoisson(of(Planes.binned(grainy, 2)))).isTrue();
        assertThat(isPoisson(of(grainy).shrunk(2))).isFalse();
    }
}
