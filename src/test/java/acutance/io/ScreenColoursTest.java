package acutance.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.image.Picture;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ScreenColoursTest {
    @Test
    void adobeRgbIsShownAsTheSameColourInSrgb() throws IOException {
        ScreenColours colours = ScreenColours.of(PictureFile.read(Fixtures.path("camera.jpg")));
        // sRGB's (200, 100, 50), through the matrix between the two sets of primaries.
        Picture shown =
                colours.applied(new Picture(1, 1, new float[] {0.6951f}, new float[] {0.3919f}, new float[] {0.2201f}));

        assertThat(new float[] {shown.plane(0)[0], shown.plane(1)[0], shown.plane(2)[0]})
                .containsExactly(new float[] {200 / 255f, 100 / 255f, 50 / 255f}, within(0.005f));
    }

    @Test
    void aPictureWithoutAProfileIsShownAsStored() throws IOException {
        PictureFile file = PictureFile.read(Fixtures.path("colour.bmp"));

        assertThat(ScreenColours.of(file).applied(file.picture())).isSameAs(file.picture());
    }
}
