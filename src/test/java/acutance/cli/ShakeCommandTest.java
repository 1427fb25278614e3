package acutance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Kernel;
import acutance.blur.Shakes;
import acutance.image.Scenes;
import acutance.io.PictureFile;
import acutance.io.PsfFiles;
import acutance.restore.Photo;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShakeCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeAShakenPicture() throws IOException {
        PictureFile.of(Photo.of(Scenes.leaves(130, 120, 1, 5), Shakes.hook(11), 0.004)
                        .blurred())
                .write(folder.resolve("in.png"));
    }

    @Test
    void aSavedPsfAndRecordedSettingsBothGiveTheKernelAgain() throws IOException {
        Run first = Run.of("deblur @in.png -o @a.png --psf shake --save-psf @a.txt --json", folder);
        Run.of("deblur @in.png -o @b.png --settings @a.png --save-psf @b.csv", folder);
        Run.of("deblur @in.png -o @c.png --psf file:@a.txt --turn-psf --save-psf @c.tif", folder);

        assertThat(first.out()).containsPattern("\"psf\": \"shake:\\d+\"").contains("\"estimate\": \"found\"");
        assertThat(kernel("b.csv")).isEqualTo(kernel("a.txt"));
        assertThat(folder.resolve("b.png")).hasSameBinaryContentAs(folder.resolve("a.png"));
        assertThat(Shakes.likeness(kernel("c.tif"), kernel("a.txt").turned())).isGreaterThan(0.9999);
        assertThat(Shakes.likeness(kernel("c.tif"), kernel("a.txt"))).isLessThan(0.9);
    }

    @Test
    void noPsfIsSavedForAPictureThatIsLeftAlone() throws IOException {
        PictureFile.of(Scenes.leaves(30, 30, 1, 1)).write(folder.resolve("tiny.png"));
        assertThat(Run.of("deblur @tiny.png -o @a.png --save-psf @a.txt", folder)
                        .err())
                .contains("was not written");
        assertThat(folder.resolve("a.txt")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "deblur @in.png -o @a.png --psf shake:2 | between 3 and 401",
                "deblur @in.png -o @a.png --psf shake:big | whole number",
                "deblur @in.png -o @a.png --psf disk:3 --turn-psf | measured PSF",
                "deblur @in.png -o @a.png --save-psf @k.jpg | .txt",
                "deblur @in.png -o @a.png --save-psf @a.png | name of its own",
                "deblur @in.png -o @a.png --save-psf @in.png --force | name of its own",
                "deblur @in.png @in.png -o @a --save-psf @k.txt | one input",
                "blur @in.png -o @a.png --psf shake | name a blur"
            })
    void aWrongCallIsRefusedWithItsCauseAndWritesNothing(String command, String cause) {
        Run run = Run.of(command, folder);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(folder.toFile().list()).containsExactly("in.png");
    }

    private Kernel kernel(String name) throws IOException {
        return PsfFiles.read(folder.resolve(name)).kernel();
    }
}
