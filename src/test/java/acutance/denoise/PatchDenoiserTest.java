package acutance.denoise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Scenes;
import acutance.numeric.Simd;
import acutance.parallel.Workers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatchDenoiserTest {
    private static final Picture SCENE = Scenes.leaves(90, 110, 1, 5);

    private static Picture noisy(Picture picture) {
        Random random = new Random(1);
        return picture.mapPlanes(plane -> {
            float[] grainy = plane.clone();
            for (int i = 0; i < plane.length; i++) {
                grainy[i] += (float) (0.06 * random.nextGaussian());
            }
            return grainy;
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 7})
    void twoRoundsRemoveMostOfTheNoiseAndTheScalarVersionAgrees(int round) {
        Picture noisy = noisy(SCENE);
        PatchDenoiser denoiser = new PatchDenoiser(Simd.best(), Workers.of(2));
        Picture first = denoiser.denoise(noisy, noisy, 0.06, round + 1);
        Picture clean = denoiser.denoise(noisy, first, 0.06, round);
        assertThat(Quality.psnr(clean, SCENE)).isGreaterThan(Quality.psnr(noisy, SCENE) + 4);
        assertThat(Quality.psnr(
                        new PatchDenoiser(Simd.scalar(), Workers.of(1)).denoise(noisy, first, 0.06, round), clean))
                .isGreaterThan(55);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aPixelThatNoPatchCoversDoesNotKeepItsNoise(int round) {
        float[] grey = new float[120 * 120];
        Arrays.fill(grey, 0.5f);
        Picture flat = new Picture(120, 120, grey);
        Picture clean = new PatchDenoiser(Simd.best(), Workers.of(1)).denoise(noisy(flat), flat, 0.06, round);
        assertThat(clean.plane(0)).containsExactly(grey, within(0.06f));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "40, 50", "84, 104", "3, 100"})
    void aGroupIsThePatchesNearestToItsReference(int x, int y) {
        float[] plane = Scenes.noise(90, 110, 2).plane(0);
        Patches patches = new Patches(90, 110, 6);
        float[] energies = new float[plane.length];
        for (int i = 0; i < plane.length; i++) {
            energies[i] = plane[i] * plane[i];
        }
        patches.sumOverPatches(energies, 1, Workers.of(1));
        int[] group = new int[GroupFilter.MEMBERS];
        new Matcher(patches, plane, energies, Simd.best()).match(x, y, group);

        int left = Math.max(0, Math.min(90 - 32, x - 13));
        int top = Math.max(0, Math.min(110 - 32, y - 13));
        ToDoubleFunction<Integer> distance = at -> Arrays.stream(patches.offsets())
                .mapToDouble(offset -> Math.pow(plane[at + offset] - plane[y * 90 + x + offset], 2))
                .sum();
        int[] nearest = IntStream.range(0, 27 * 27)
                .mapToObj(i -> (top + i / 27) * 90 + left + i % 27)
                .sorted(Comparator.comparingDouble(distance))
                .limit(group.length)
                .mapToInt(at -> at)
                .toArray();
        assertThat(group).containsExactlyInAnyOrder(nearest);
    }
}
