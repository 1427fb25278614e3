package acutance.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.image.Scenes;
import acutance.io.PictureFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportCommandTest {
    private static final String BLUR = " --psf gaussian:1.5 --sweeps 8";

    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        PictureFile file = PictureFile.of(Scenes.leaves(60, 40, 3, 5));
        file.write(folder.resolve("a.png"));
        file.write(folder.resolve("b.jpg"));
    }

    @Test
    void theAmountBlendsTheResultWithTheInput() throws IOException {
        Run.of("deblur @a.png -o @all.png" + BLUR, folder);
        Run.of("deblur @a.png -o @some.png --amount 0.25" + BLUR, folder);
        Run.of("deblur @a.png -o @none.png --amount 0" + BLUR, folder);

        float[] input = green("a.png");
        float[] expected = green("all.png");
        assertThat(expected).isNotEqualTo(input);
        for (int i = 0; i < input.length; i++) {
            expected[i] = 0.25f * expected[i] + 0.75f * input[i];
        }
        assertThat(green("some.png")).containsExactly(expected, within(1f / 255));
        assertThat(green("none.png")).isEqualTo(input);
    }

    @ParameterizedTest
    @CsvSource({"same, a.png, b.jpg", "tif, a.tif, b.tif", "jpg, a.jpg, b.jpg"})
    void aBatchIsWrittenInTheFormatAskedFor(String format, String first, String second) {
        Run.of("deblur @a.png @b.jpg -o @out --format " + format + BLUR, folder);

        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder(first, second);
    }

    @Test
    void aLowerQualityGivesASmallerJpeg() throws IOException {
        Run.of("deblur @a.png -o @fine.jpg" + BLUR, folder);
        Run.of("deblur @a.png -o @coarse.jpg --quality 40" + BLUR, folder);

        assertThat(Files.size(folder.resolve("coarse.jpg"))).isLessThan(Files.size(folder.resolve("fine.jpg")) * 2 / 3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--amount 1.5", "--amount -1", "--quality 0", "--quality 101", "--format gif", "--metadata some"
            })
    void aWrongValueIsRefusedByName(String option) {
        Run run = Run.of("deblur @a.png -o @c.jpg " + option + BLUR, folder);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(option.substring(2, option.indexOf(' ')));
        assertThat(folder.resolve("c.jpg")).doesNotExist();
    }

    private float[] green(String name) throws IOException {
        return PictureFile.read(folder.resolve(name)).picture().plane(1);
    }
}
