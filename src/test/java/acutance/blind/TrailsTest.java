package acutance.blind;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.blur.Shakes;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.model.Encoding;
import acutance.parallel.Workers;
import acutance.restore.Photo;
import org.junit.jupiter.api.Test;

class TrailsTest {
    private static final Picture BLACK =
            new Picture(280, 260, new float[280 * 260], new float[280 * 260], new float[280 * 260]);

    @Test
    void theTrailsOfLampsGiveTheShakeTheRightWayRound() {
        Psf hook = Shakes.hook(25);
        Picture night =
                Photo.byCamera(Photo.withLamps(BLACK, 14), hook, 5000, 0.92f).blurred();

        Kernel found = Trails.find(night, 61, 1).get(0).kernel().kernel(61);

        assertThat(Shakes.likeness(found, hook.kernel())).isGreaterThan(0.7);
        assertThat(Shakes.likeness(found, hook.kernel().turned())).isLessThan(0.6);
    }

    @Test
    void theWeightsAlongAPathAreFittedAnewWithoutLeavingIt() {
        double[] dwelling = {6, 6, 6, 6, 1, 1, 1, 1, 1, 1, 1, 1, 1};
        Kernel truth = new Kernel(13, 1, dwelling);
        Picture blurred = Photo.of(Scenes.leaves(280, 260, 1, 3), new Psf.Measured(truth, "file:path.txt"), 0.003)
                .blurred();
        KernelEstimate even = KernelEstimate.of(truth).filled().trimmed();

        KernelEstimate fitted = new CoarseToFine(
                        new Pyramid(blurred, Encoding.STORED), 61, 1, Workers.of(1), (kernel, sweeps) -> {})
                .along(even);

        assertThat(Shakes.likeness(fitted.kernel(61), truth))
                .isGreaterThan(Shakes.likeness(even.kernel(61), truth) + 0.05);
        assertThat(fitted.height).isLessThanOrEqualTo(3);
        assertThat(fitted.width).isLessThanOrEqualTo(15);
    }

    @Test
    void aFewLampsAreNoEvidence() {
        Picture night = Photo.byCamera(Photo.withLamps(BLACK, 3), Shakes.hook(25), 5000, 0.92f)
                .blurred();

        assertThat(Trails.find(night, 61, 1)).isEmpty();
    }
}
