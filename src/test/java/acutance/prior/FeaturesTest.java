package acutance.prior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.blur.Kernel;
import acutance.image.Picture;
import acutance.parallel.Workers;
import acutance.sweep.Fit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FeaturesTest {
    private static final int SIDE = 64;
    private static final Kernel BOX = new Kernel(5, 1, new double[] {1, 1, 1, 1, 1});

    /** The most that the network is shown of one datum which x does not explain. */
    private static double shown(float misfit) {
        Picture black = new Picture(SIDE, SIDE, new float[SIDE * SIDE]);
        float[] misfits = new float[SIDE * SIDE];
        misfits[SIDE * SIDE / 2 + SIDE / 2] = misfit;
        Fit fit = new Fit(black, black.mapPlanes(float[]::clone), misfits, (x, y) -> BOX, black.bounds());
        float[] lost = Features.of(fit, new Conditions(1, 1, 0, 1, true, true), Workers.of(1))
                .planes()[Features.BANDS + 2];
        return IntStream.range(0, lost.length)
                .mapToDouble(i -> Math.abs(lost[i]))
                .max()
                .orElseThrow();
    }

    @Test
    void aSmallMisfitIsShownInProportionButALampsIsCapped() {
        assertThat(shown(0.02f) / shown(0.01f)).isCloseTo(2, within(0.01));
        assertThat(shown(2)).isEqualTo(shown(1)).isGreaterThan(shown(0.02f));
    }
}
