package acutance.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import acutance.image.Holes;
import acutance.image.Picture;
import acutance.image.Region;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that other programs wrote, all of one scene: see make-pictures.py among the resources. */
class ForeignFilesTest {
    private static final int WIDTH = 20;
    private static final int HEIGHT = 18;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "alpha.webp,        3, true,  8,  0, ",
        "colour.bmp,        3, false, 8,  0, ",
        "frames.gif,        1, false, 8,  0, first of 2 frames",
        "progressive.jpg,   3, false, 8,  3, ",
        "inks.jpg,          3, false, 8,  3, converted from CMYK to RGB",
        "inks.tif,          3, false, 8,  0, converted from CMYK to RGB",
        "tiled16.tif,       3, false, 16, 0, ",
        "twelve-bits.tif,   1, false, 16, 0.1, ",
        "white-is-zero.tif, 1, false, 8,  0, ",
        "tiled12.tif,       3, false, 16, 0.1, ",
        "white12.tif,       1, false, 16, 0.1, ",
        "four-bits.tif,     3, false, 8,  17, ",
        "white-alpha.tif,   1, true,  8,  0, ",
        "spare.tif,         3, false, 8,  0, only 3 of its 4 channels read",
        "short-last-strip.tif, 3, false, 8, 0, ",
        "thumbnail.tif,     3, false, 8,  0, ",
        "palette16.tif,     3, false, 16, 0.4, ",
        "jpeg-profile.tif,  3, false, 8,  3, ",
        "lab8.tif,          3, false, 8,  4, converted from Lab to RGB",
        "lab16.tif,         3, false, 16, 4, converted from Lab to RGB",
        "plain-alpha.webp,  3, true,  8,  8, ",
        "camera.jpg,        3, false, 8,  3, ",
        "pages.tif,         1, false, 8,  0, first of 2 pages",
        "multiplied.tif,    3, true,  8,  1, ",
        "turned1.jpg,       3, false, 8,  3, ",
        "turned2.webp,      3, false, 8,  0, ",
        "turned3.png,       3, false, 8,  0, ",
        "turned4.jpg,       3, false, 8,  3, ",
        "turned5.webp,      3, false, 8,  0, ",
        "turned6.png,       3, false, 8,  0, ",
        "turned7.jpg,       3, false, 8,  3, ",
        "turned8.webp,      3, false, 8,  0, "
    })
    void readsTheUprightSceneWhateverTheFileIsCalled(
            String name, int channels, boolean alpha, int depth, float levelsOff, String note) throws IOException {
        PictureFile file = PictureFile.read(Files.copy(Fixtures.path(name), folder.resolve("picture.dat")));

        Fixtures.assertSame(file.picture(), scene(channels, alpha), (levelsOff + 0.01f) / 255);
        assertThat(file.depth()).isEqualTo(depth);
        assertThat(String.join(";", file.notes())).isEqualTo(note == null ? "" : note);
    }

    @ParameterizedTest
    @ValueSource(strings = {"signed.tif", "float.tif"})
    void numbersGoIntoTheBoxWithRoomToSpareAndComeBackInATiff(String name) throws IOException {
        PictureFile file = PictureFile.read(Fixtures.path(name));
        file.write(folder.resolve("copy.tif"));

        assertThat(file.shownRange().black()).isBetween(0.1f, 0.4f);
        assertThat(file.shownRange().white()).isBetween(0.6f, 0.9f);
        assertThat(file.losses(Path.of("a.png"))).singleElement().asString().contains("TIFF");
        Raster numbers = raster(folder.resolve("copy.tif"));
        assertThat(numbers.getNumBands()).isEqualTo(1);
        for (int i = 1; i < WIDTH * HEIGHT; i++) {
            assertThat(numbers.getSampleDouble(i % WIDTH, i / WIDTH, 0))
                    .isCloseTo(level(i, 0) * 10.0 - 1000, within(1e-3));
        }
        assertThat(Double.isNaN(numbers.getSampleDouble(0, 0, 0))).isEqualTo(name.equals("float.tif"));
    }

    @Test
    void theSameNumberHasTheSameValueOnOneScale() throws IOException {
        PictureFile signed = PictureFile.read(Fixtures.path("signed.tif"));
        PictureFile floats = PictureFile.read(Fixtures.path("float.tif"));

        assertThat(floats.picture().plane(0)[1]).isNotCloseTo(signed.picture().plane(0)[1], within(1e-4f));
        assertThat(floats.pictureOnScaleOf(signed).plane(0)[1])
                .isCloseTo(signed.picture().plane(0)[1], within(1e-6f));
    }

    @ParameterizedTest
    @CsvSource({"canvas.gif, 1", "canvas.webp, 3"})
    void aFrameLiesOnItsCanvasAndTheRestIsTransparent(String name, int channels) throws IOException {
        Picture picture = PictureFile.read(Fixtures.path(name)).picture();

        assertThat(picture.bounds()).isEqualTo(new Region(0, 0, 30, 26));
        Fixtures.assertSame(
                picture.crop(new Region(4, 6, WIDTH, HEIGHT)).withAlpha(null), scene(channels, false), 1e-4f);
        assertThat(Holes.transparent(picture).cardinality()).isEqualTo(30 * 26 - WIDTH * HEIGHT);
    }

    @Test
    void readsABitmapsResolution() throws IOException {
        assertThat(PictureFile.read(Fixtures.path("colour.bmp"))
                        .tags()
                        .resolution()
                        .across())
                .isCloseTo(300, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({"sensor.tif, camera raw", "planar12.tif, 12 bits"})
    void refusesWhatItWouldMisread(String name, String cause) {
        assertThatThrownBy(() -> PictureFile.read(Fixtures.path(name))).hasMessageContainingAll(name, cause);
    }

    private static Raster raster(Path tiff) throws IOException {
        try (ImageInputStream input = ImageIO.createImageInputStream(tiff.toFile())) {
            ImageReader reader = ImageIO.getImageReaders(input).next();
            reader.setInput(input);
            return reader.readRaster(0, null);
        }
    }

    private static int level(int index, int channel) {
        return 7 * (index % WIDTH) + 3 * (index / WIDTH) + 30 * channel;
    }

    private static Picture scene(int channels, boolean transparent) {
        float[][] planes = new float[channels + 1][WIDTH * HEIGHT];
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            for (int channel = 0; channel < channels; channel++) {
                planes[channel][i] = level(i, channel) / 255f;
            }
            planes[channels][i] = (255 - 5 * (i % WIDTH)) / 255f;
        }
        return new Picture(WIDTH, HEIGHT, Arrays.copyOf(planes, channels))
                .withAlpha(transparent ? planes[channels] : null);
    }
}
