package acutance.blind;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.blur.Shakes;
import acutance.image.Picture;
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

        Kernel found = Trails.find(night, 61).orElseThrow().kernel().kernel(61);

        assertThat(Shakes.likeness(found, hook.kernel())).isGreaterThan(0.7);
        assertThat(Shakes.likeness(found, hook.kernel().turned())).isLessThan(0.6);
    }

    @Test
    void aFewLampsAreNoEvidence() {
        Picture night = Photo.byCamera(Photo.withLamps(BLACK, 3), Shakes.hook(25), 5000, 0.92f)
                .blurred();

        assertThat(Trails.find(night, 61)).isEmpty();
    }
}
