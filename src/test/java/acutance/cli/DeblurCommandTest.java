package acutance.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;
import acutance.io.PictureFile;
import acutance.io.Samples;
import acutance.settings.CommandText;
import acutance.settings.SettingsFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs {@code blur} and {@code deblur} as a user would. In a command, "@" stands for the test's folder. */
class DeblurCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeABlurredPicture() throws IOException {
        Picture camera = PictureFile.read(Samples.all().get(0).original()).picture();
        PictureFile.of(camera.crop(new Region(200, 110, 96, 80))).write(folder.resolve("sharp.png"));
        assertThat(run("blur @sharp.png -o @soft.png --psf gaussian:1.5 --noise 0.005"))
                .isEqualTo(new Run(0, "", ""));
    }

    @Test
    void restoresAPictureAndReportsItInAnyLocale() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        Run run;
        try {
            run = run("deblur @soft.png -o @a.png --psf gaussian:1.5 --truth @sharp.png --history @a.csv --json"
                    + " --sweeps 12 --tolerance 0");
        } finally {
            Locale.setDefault(before);
        }

        assertThat(run.exit()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(Quality.psnr(picture("a.png"), picture("sharp.png")))
                .isGreaterThan(Quality.psnr(picture("soft.png"), picture("sharp.png")) + 1);
        assertThat(run.out())
                .hasLineCount(1)
                .contains("\"psf\": \"gaussian:1.5\"", "\"sweeps\": 12", "\"stop\": \"sweep-limit\"", "\"ssim\": 0.");
        List<String> rows = Files.readAllLines(folder.resolve("a.csv"));
        assertThat(rows).hasSize(13).startsWith("sweep,omega,objective,step,residual,seconds,error");
        assertThat(Double.parseDouble(rows.get(12).split(",", -1)[6]))
                .isCloseTo(Quality.relativeError(picture("a.png"), picture("sharp.png")), within(1e-3));
    }

    @Test
    void anOutputsRecordedSettingsAndItsCopiedCommandBothMakeItAgain() throws IOException {
        run("deblur @soft.png -o @a.png --psf motion:5,30 --prior smooth --omega 1.2 --sweeps 4 --linear --threads 1");
        run("deblur @soft.png -o @b.png --settings @a.png --threads 3");
        String copied = CommandText.deblur(Path.of("in"), Path.of("out"), SettingsFile.read(folder.resolve("a.png")));
        run("deblur @soft.png -o @c.png "
                + copied.substring(copied.indexOf("--psf")).replace("'", ""));

        assertThat(folder.resolve("b.png")).hasSameBinaryContentAs(folder.resolve("a.png"));
        assertThat(folder.resolve("c.png")).hasSameBinaryContentAs(folder.resolve("a.png"));
    }

    @Test
    void optionsOverrideThePaperWhichOverridesSavedSettings() throws IOException {
        Files.writeString(folder.resolve("s.txt"), "psf = disk:2\nprior = patches\nsweeps = 9\nlinear = yes\n");

        run("deblur @soft.png -o @a.png --sweeps 2 --no-linear --paper --settings @s.txt --depth 16");

        assertThat(CommandText.deblur(Path.of("in"), Path.of("out"), SettingsFile.read(folder.resolve("a.png"))))
                .endsWith(" --paper --psf disk:2 --sweeps 2");
        assertThat(PictureFile.read(folder.resolve("a.png")).depth()).isEqualTo(16);
    }

    @Test
    void oneBadFileDoesNotStopABatch() throws IOException {
        Files.writeString(folder.resolve("bad.png"), "<html>");

        Run run = run("deblur @soft.png @bad.png @soft.png -o @out --psf disk:2 --sweeps 1 --json");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("soft.png", "soft-2.png");
        assertThat(run.out()).hasLineCount(3).containsOnlyOnce("\"failure\"");
        assertThat(run.err()).contains("bad.png", "1 of 3 pictures failed");
    }

    @Test
    void saysWhenItLeavesAPictureAlone() throws IOException {
        Path camera = Samples.all().get(0).original();
        Files.copy(camera, folder.resolve("whole.png"));

        Run run = run("deblur @whole.png -o @a.png");
        assertThat(run.err()).contains("sharp already", "left unchanged", "--psf");
        assertThat(run.out()).contains("not deblurred").doesNotContain("gaussian");
        assertThat(picture("a.png").plane(0)).isEqualTo(picture("whole.png").plane(0));
    }

    @Test
    void aBlurThatIsUnclearIsNotCalledSharpNorAChangedPictureUnchanged() throws IOException {
        PictureFile.of(picture("soft.png").crop(new Region(0, 0, 24, 24))).write(folder.resolve("tiny.png"));

        assertThat(run("deblur @tiny.png -o @a.png").err()).contains("unclear", "left unchanged");
        assertThat(run("compare @tiny.png -o @runs").err()).contains("unclear").doesNotContain("sharp");
        assertThat(run("deblur @tiny.png -o @b.png --sweeps 3").err())
                .contains("unclear", "gaussian:")
                .doesNotContain("unchanged");
        assertThat(picture("b.png").plane(0)).isNotEqualTo(picture("a.png").plane(0));
    }

    @ParameterizedTest
    @CsvSource({"deblur, true", "blur, true", "compare, true", "reproduce, true", "solve, false"})
    void everyCommandsHelpEndsWithTheSharedOptions(String command, boolean threaded) {
        Run run = run(command + " --help");

        assertThat(run.exit()).isZero();
        assertThat(run.out()).containsSubsequence("--output", "--force", "--help");
        assertThat(run.out().contains("--threads")).isEqualTo(threaded);
    }

    @Test
    void theSeedDecidesTheNoise() {
        run("blur @sharp.png -o @same.png --psf gaussian:1.5 --noise 0.005 --seed 0");
        run("blur @sharp.png -o @other.png --psf gaussian:1.5 --noise 0.005 --seed 1");

        assertThat(folder.resolve("same.png")).hasSameBinaryContentAs(folder.resolve("soft.png"));
        assertThat(folder.resolve("other.png")).binaryContent().isNotEqualTo(bytes("soft.png"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 | --output      | deblur @soft.png",
                "2 | --prior       | deblur @soft.png -o @a.png --prio edges",
                "2 | --psf         | deblur @soft.png -o @a.png --psf gaussian:-1",
                "2 | --noise       | deblur @soft.png -o @a.png --noise NaN",
                "2 | --omega       | deblur @soft.png -o @a.png --omega 2",
                "2 | --method psor | deblur @soft.png -o @a.png --method apsor --omega 1",
                "2 | --wolfe       | deblur @soft.png -o @a.png --wolfe 0.9,0.1,1.1,1.2,0.5",
                "2 | --blur-region | deblur @soft.png -o @a.png --psf disk:2 --blur-region 0,0,9,9",
                "2 | --depth       | deblur @soft.png -o @a.png --depth 12",
                "2 | --threads     | deblur @soft.png -o @a.png --threads 0",
                "2 | .png, .tif    | deblur @soft.png -o @a.gif",
                "2 | name a folder | deblur @soft.png @sharp.png -o @a.png",
                "2 | --history     | deblur @soft.png -o @a.png --history @soft.png --force",
                "2 | auto          | blur @sharp.png -o @a.png --psf auto",
                "2 | a command     | sharpen",
                "2 | one of deblur | @soft.png -o @a.png",
                "1 | no such file  | @absent.png",
                "1 | absent.png    | deblur @absent.png -o @a.png",
                "1 | absent.txt    | deblur @soft.png -o @a.png --psf file:@absent.txt",
                "1 | --force       | deblur @soft.png -o @soft.png",
                "1 | --force       | blur @sharp.png -o @soft.png --psf disk:2",
                "1 | not exist     | deblur @absent.png -o @none/a.png",
                "1 | not exist     | deblur @soft.png -o @a.png --history @none/a.csv",
                "1 | 96 x 80       | deblur @soft.png -o @a.png --blur-region 90,0,50,50"
            })
    void aRefusalIsShortNamesItsCauseAndChangesNothing(int exit, String cause, String command) {
        byte[] before = bytes("soft.png");

        Run run = run(command);

        assertThat(run.exit()).isEqualTo(exit);
        assertThat(run.err()).startsWith("acutance: ").contains(cause).doesNotContain("Exception");
        assertThat(run.err().lines()).hasSizeBetween(1, 2);
        assertThat(run.out()).isEmpty();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("sharp.png", "soft.png");
        assertThat(bytes("soft.png")).isEqualTo(before);
    }

    @Test
    void jsonStaysValidWhateverTheNamesAndNumbers() {
        assertThat(new JsonLine().add("a", "é\"\\\n").add("b", List.of(Double.NaN, 2)))
                .hasToString("{\"a\": \"\\u00e9\\\"\\\\\\u000a\", \"b\": [null, 2]}");
    }

    private Run run(String command) {
        return Run.of(command, folder);
    }

    private Picture picture(String name) throws IOException {
        return PictureFile.read(folder.resolve(name)).picture();
    }

    private byte[] bytes(String name) {
        return assertThat(folder.resolve(name)).binaryContent().actual();
    }
}
