package acutance.ui.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.image.Region;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ViewportTest {
    private static final Region PICTURE = new Region(0, 0, 4000, 2000);

    private final Viewport viewport = new Viewport();

    @BeforeEach
    void show() {
        viewport.resize(1000, 800);
        viewport.show(PICTURE);
    }

    @Test
    void aFittedPictureIsCentredAndFollowsTheView() {
        assertThat(viewport.placement()).isEqualTo(new Placement(0.25, 0, 150));
        viewport.resize(2400, 1000);
        assertThat(viewport.placement()).isEqualTo(new Placement(0.5, 200, 0));
        assertThat(viewport.visible()).isEqualTo(PICTURE);
    }

    @Test
    void zoomingKeepsThePointUnderThePointer() {
        viewport.zoomAt(2, 300, 350);

        assertThat(viewport.placement().pictureX(300)).isCloseTo(1200, within(0.5));
        assertThat(viewport.placement().pictureY(350)).isCloseTo(800, within(0.5));
    }

    @Test
    void aLimitedRegionIsTheMiddleOfTheView() {
        assertThat(viewport.visible(2_000_000)).isEqualTo(new Region(1000, 500, 2000, 1000));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void noGestureLosesThePicture(int seed) {
        Random random = new Random(seed);
        Region part =
                new Region(random.nextInt(50), random.nextInt(50), 1 + random.nextInt(9000), 1 + random.nextInt(30));
        viewport.show(part);
        for (int step = 0; step < 200; step++) {
            switch (random.nextInt(3)) {
                case 0 ->
                    viewport.zoomAt(Math.exp(4 * random.nextGaussian()), random.nextInt(1000), random.nextInt(800));
                case 1 -> viewport.panBy(5000 * random.nextGaussian(), 5000 * random.nextGaussian());
                default -> viewport.zoomOut();
            }
            Placement at = viewport.placement();
            assertThat(at.pictureX(500)).isBetween((double) part.x(), (double) part.x() + part.width());
            assertThat(at.viewY(part.y())).isLessThanOrEqualTo(401);
            assertThat(at.viewY(part.y() + part.height())).isGreaterThanOrEqualTo(399);
            assertThat(part.contains(viewport.visible())).isTrue();
        }
    }
}
