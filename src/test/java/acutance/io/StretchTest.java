package acutance.io;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.image.Picture;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StretchTest {
    private static Picture picture(IntToDoubleFunction value) {
        float[] plane = new float[10_000];
        IntStream.range(0, plane.length).forEach(i -> plane[i] = (float) value.applyAsDouble(i));
        return new Picture(100, 100, plane);
    }

    @Test
    void aPlanetKeepsItsTonesAndAFaintGalaxyIsBroughtOut() {
        Picture planet = picture(i -> i < 8000 ? 0.001 : 0.2 + (i - 8000) / 1e4);
        Picture galaxy = picture(i -> i < 8000 ? 0.01 : i < 9990 ? 0.05 : 1);

        assertThat(Stretch.of(planet).applied(planet).plane(0)[8000]).isBetween(0.45f, 0.55f);
        assertThat(Stretch.of(galaxy).applied(galaxy).plane(0)[8000]).isGreaterThan(0.3f);
    }

    @Test
    void aFlatPictureIsShownAsItIs() {
        assertThat(Stretch.of(picture(i -> 0.3))).isEqualTo(Stretch.NONE);
    }
}
