package acutance.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.image.Scenes;
import acutance.parallel.Workers;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class LatentLoopsTest {
    @Test
    void theVectorVersionRunsAndGivesTheScalarOnesBits() {
        assertThat(LatentLoops.BEST).isNotInstanceOf(ScalarLatentLoops.class);
        assertThat(everyResult(LatentLoops.BEST)).isDeepEqualTo(everyResult(new ScalarLatentLoops()));
    }

    private static float[][] everyResult(LatentLoops rows) {
        Fft fft = new Fft(32, 32, Workers.of(1));
        float[] plane = Scenes.noise(32, 32, 1).plane(0);
        float[] across = new float[33];
        float[] down = new float[32];
        float[] target = new float[100];
        rows.addScaled(target, 3, plane, 7, 0.3f, 45);
        rows.keepEdges(Arrays.copyOf(plane, 33), plane, 64, 0.1f, 1, across, down);
        rows.transposedGradient(across, down, plane, target, 60);
        Spectrum[] spectra = new Spectrum[3];
        Arrays.setAll(spectra, i -> fft.forward(Scenes.noise(32, 32, i).plane(0), fft.newSpectrum()));
        rows.addProduct(spectra[0], spectra[1], -1, spectra[2], 0);
        rows.deconvolve(spectra[0], spectra[1], spectra[2], fft.gradientGain()[0], 0.2f, 0);
        return new float[][] {across, down, target, spectra[0].real[0], spectra[0].imaginary[0]};
    }
}
