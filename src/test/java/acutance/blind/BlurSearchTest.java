package acutance.blind;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.blur.Shakes;
import acutance.image.Holes;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.model.Encoding;
import acutance.overlay.Lamps;
import acutance.parallel.Workers;
import acutance.restore.Restorer;
import java.util.List;
import org.junit.jupiter.api.Test;

class BlurSearchTest {
    private static final Picture LEAVES = Scenes.leaves(200, 200, 1, 5);
    private static final Psf HOOK = Shakes.hook(15);

    private static BlurSearch search(Picture scene, double largest) {
        Picture shot = new Restorer().blur(scene, HOOK, 0.004, 1);
        return new BlurSearch(
                Holes.filled(shot, Lamps.in(shot)),
                shot,
                List.of(Encoding.STORED),
                ShakeSizes.upTo(largest),
                Workers.allCores(),
                (fraction, kernel, sweeps) -> {});
    }

    private static double likeness(List<Candidate> found) {
        return Shakes.likeness(found.get(0).psf().kernel(), HOOK.kernel());
    }

    @Test
    void theLastSearchFindsAShakeThatIsLargerThanWasExpected() {
        BlurSearch search = search(LEAVES, 7);
        assertThat(likeness(search.shakes())).isLessThan(0.7);
        assertThat(search.needsLamps()).isFalse();
        assertThat(likeness(search.shakesOfAnySize())).isGreaterThan(0.85);
    }

    @Test
    void whereOnlySignsShowTheShakeTheyAreLetBackIn() {
        BlurSearch search = search(
                LEAVES.mapPlanes(plane -> {
                    float[] signs = new float[plane.length];
                    for (int i = 0; i < plane.length; i++) {
                        signs[i] = plane[i] > 0.75f ? 1.6f : 0.05f;
                    }
                    return signs;
                }),
                41);
        assertThat(likeness(search.shakes())).isLessThan(0.7);
        assertThat(likeness(search.shakesOfAnySize())).isGreaterThan(0.8);
    }
}
