package acutance.volume;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import acutance.blur.Microscope;
import acutance.engine.Memory;
import acutance.image.Voxel;
import acutance.numeric.Planes;
import acutance.solver.Stop;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VolumeSolveTest {
    private static final Microscope OPTICS = new Microscope(1.2, 560, 1.33, false);
    private static final Voxel VOXEL = new Voxel(0.11, 0.3);
    private static final Specimen FIBRES = Specimen.of(Specimen.Shape.FIBRES, OPTICS, VOXEL, 48, 16, 1000, 2);

    @Test
    void aBrightSpecimenKeepsItsLight() {
        Specimen bright = Specimen.of(Specimen.Shape.SHELLS, OPTICS, VOXEL, 64, 24, 20_000, 5);
        assertThat(bright.light(
                        bright.solved(bright.counts(), 1, Memory.HEAP, 2).result()))
                .isCloseTo(1, within(0.1));
    }

    @Test
    void itStopsByItselfNearTheTruthWithItsLightOnAnyNumberOfThreads() {
        VolumeSolve solve = FIBRES.solved(FIBRES.counts(), 1, Memory.HEAP, 2);

        assertThat(solve.stop()).contains(Stop.CONVERGED);
        assertThat(FIBRES.correlation(FIBRES.counts())).isLessThan(0.7);
        assertThat(FIBRES.correlation(solve.result())).isGreaterThan(0.9);
        assertThat(FIBRES.light(solve.result())).isCloseTo(1, within(0.15));
        assertThat(Arrays.stream(Specimen.values(solve.result())).min().orElseThrow())
                .isNotNegative();
        assertThat(FIBRES.solved(FIBRES.counts(), 1, Memory.HEAP, 1).result().planes())
                .isDeepEqualTo(solve.result().planes());
    }

    @Test
    void aLostPlaneIsNoData() {
        float[][] planes = FIBRES.counts().planes().clone();
        planes[7] = new float[48 * 48];
        Arrays.fill(planes[7], Float.NaN);

        assertThat(FIBRES.correlation(FIBRES.solved(new Volume(48, 48, planes), 1, Memory.HEAP, 2)
                        .result()))
                .isGreaterThan(0.88);
    }

    @Test
    void aStackThatDoesNotFitGoesInBlocksAndComesOutAsWell() {
        Specimen wide = Specimen.of(Specimen.Shape.FIBRES, new Microscope(1.2, 560, 1.33, true), VOXEL, 280, 6, 500, 2);
        long whole = SplitProblem.bytes(wide.psf(), wide.counts().bounds(), 6);
        VolumeSolve blocks = wide.solved(wide.counts(), 1, new Memory(() -> Memory.RESERVE + whole), 2);

        assertThat(blocks.blocks()).isGreaterThan(1);
        assertThat(wide.correlation(blocks.result()))
                .isCloseTo(
                        wide.correlation(
                                wide.solved(wide.counts(), 1, Memory.HEAP, 2).result()),
                        within(0.005));
    }

    @Test
    void theOpticsGiveAirysFirstDarkRingAndADarkPlaceOnTheAxis() {
        Microscope narrow = new Microscope(0.3, 500, 1, false);
        double pixel = 0.61 * 0.5 / 0.3 / 10;
        // For a narrow aperture it lies 2nλ / NA² from the focus.
        float[][] planes = narrow.planes(pixel, 12, 0, 2 * 0.5 / 0.09);
        int middle = 12 * 25 + 12;

        assertThat(planes[0][middle + 5] / planes[0][middle]).isCloseTo(0.37f, within(0.01f));
        assertThat(planes[0][middle + 10] / planes[0][middle]).isLessThan(0.002f);
        assertThat(planes[1][middle] / planes[0][middle]).isLessThan(0.002f);
    }

    @Test
    void aPsfOnOtherVoxelsIsResampledOrRefused() {
        Voxel fine = new Voxel(0.055, 0.15);
        VolumePsf resampled =
                VolumePsf.of(OPTICS, fine, Volume.blank(48, 48, 16)).resampled(fine, VOXEL);

        assertThat(resampled.notes()).singleElement().asString().contains("resampled");
        assertThat(cosine(resampled, FIBRES.psf())).isGreaterThan(0.995);
        assertThatThrownBy(() -> FIBRES.psf().resampled(VOXEL, new Voxel(0.04, 0.3)))
                .hasMessageContaining("twice as large");
    }

    @Test
    void aBeadOnANoisyPedestalIsCleaned() {
        Volume taps = FIBRES.psf().taps();
        Volume bead = taps.crop(taps.bounds());
        Random random = new Random(1);
        float gain = 3000 / Planes.quantile(taps.projected().plane(0), 1);
        Volume noisy = new Volume(
                bead.width(),
                bead.height(),
                Stream.of(bead.planes())
                        .map(plane -> {
                            float[] seen = new float[plane.length];
                            IntStream.range(0, seen.length)
                                    .forEach(i -> seen[i] = gain * plane[i] + 100 + 3 * (float) random.nextGaussian());
                            return seen;
                        })
                        .toArray(float[][]::new));
        VolumePsf cleaned = Bead.cleaned(noisy);

        assertThat(cleaned.notes()).singleElement().asString().contains("background");
        assertThat(cleaned.squaredNorm() / FIBRES.psf().squaredNorm()).isBetween(0.8, 1.3);
    }

    private static double cosine(VolumePsf first, VolumePsf second) {
        return Specimen.dot(Specimen.values(first.taps()), Specimen.values(second.taps()))
                / Math.sqrt(first.squaredNorm() * second.squaredNorm());
    }
}
