package acutance.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import acutance.codec.Resolution;
import acutance.codec.StoredPicture;
import acutance.codec.Tags;
import acutance.image.Colour;
import acutance.image.Picture;
import acutance.parallel.Workers;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureFileTest {
    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 32);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void pngAndTiffKeepEverySample(int seed) throws IOException {
        Random random = new Random(seed);
        int depth = (seed & 1) == 0 ? 8 : 16;
        int width = seed < 16 ? 1 : 1 + random.nextInt(40);
        int height = seed < 16 ? 1 : 1 + random.nextInt(40);
        Picture picture = Fixtures.random(random, width, height, (seed & 2) == 0 ? 1 : 3, (seed & 4) == 0, depth);

        PictureFile copy = copied(PictureFile.of(picture).withDepth(depth), (seed & 8) == 0 ? "a b.PNG" : "a b.tiff");

        Fixtures.assertSame(copy.picture(), picture, 0);
        assertThat(copy.depth()).isEqualTo(depth);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.png", "a.tif", "a.jpg"})
    void profileAndResolutionAreKeptAndTheProfileIsNotApplied(String name) throws IOException {
        // Applying a linear profile would brighten the picture a lot. The padding takes it over two JPEG segments.
        byte[] profile =
                Arrays.copyOf(ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData(), 70_001);
        Picture picture = new Picture(1, 1, new float[] {0.2f}, new float[] {0.4f}, new float[] {0.6f});
        Tags tags = Tags.NONE.withProfile(profile).withResolution(new Resolution(300, 150, true));
        PictureFile file = new PictureFile(new StoredPicture(picture, 8, tags, null, List.of()));

        PictureFile copy = copied(file, name);

        Fixtures.assertSame(copy.picture(), picture, 2.1f / 255);
        assertThat(copy.tags().profileFor(3)).isEqualTo(profile);
        assertThat(copy.tags().resolution().across()).isCloseTo(300, within(0.02));
        assertThat(copy.tags().resolution().down()).isCloseTo(150, within(0.02));
        assertThat(copied(file.withPicture(Colour.gray(picture)), name).tags().profile())
                .as("a colour profile on a grey picture")
                .isNull();
    }

    @Test
    void twelveBitDataKeepsItsValuesAndIsShownAtFullBrightness() throws IOException {
        Picture dim = new Picture(2, 1, new float[] {100 / 65535f, 3000 / 65535f});

        PictureFile copy = copied(PictureFile.of(dim).withDepth(16), "a.png");

        Fixtures.assertSame(copy.picture(), dim, 0);
        assertThat(copy.shownRange()).isEqualTo(new ShownRange(0, 4095 / 65535f));
        assertThat(PictureFile.of(dim).shownRange()).isEqualTo(ShownRange.FULL);
    }

    @Test
    void aJpegLiesOnWhiteAndSaysSo() throws IOException {
        PictureFile clear = PictureFile.of(new Picture(1, 1, new float[] {0}).withAlpha(new float[] {0.2f}));

        assertThat(copied(clear, "a.jpg").picture().plane(0)[0]).isCloseTo(0.8f, within(0.01f));
        assertThat(clear.losses(Path.of("a.jpg"))).singleElement().asString().contains("transparency");
        assertThat(clear.losses(Path.of("a.png"))).isEmpty();
    }

    @Test
    void valuesOutsideTheBoxAreClampedNotWrapped() throws IOException {
        Picture wild = new Picture(3, 1, new float[] {-0.5f, 1.5f, Float.NaN});

        assertThat(copied(PictureFile.of(wild), "a.png").picture().plane(0)).containsExactly(0, 1, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.png", "a.tif", "a.jpg"})
    void aCancelledExportLeavesTheEarlierFile(String name) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "earlier");
        PictureFile picture = PictureFile.of(new Picture(1, 1, new float[1]));

        assertThatThrownBy(() -> picture.write(file, Workers.of(1).cancelledWhen(() -> true)))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @Test
    void everySampleOpensAndMatchesItsOriginalInSize() throws IOException {
        assertThat(Samples.all()).isNotEmpty();
        for (Sample sample : Samples.all()) {
            Picture blurred = PictureFile.read(sample.blurred()).picture();
            if (sample.original() != null) {
                assertThat(PictureFile.read(sample.original()).picture().bounds())
                        .isEqualTo(blurred.bounds());
            }
        }
    }

    private PictureFile copied(PictureFile file, String name) throws IOException {
        file.write(folder.resolve(name));
        return PictureFile.read(folder.resolve(name));
    }
}
