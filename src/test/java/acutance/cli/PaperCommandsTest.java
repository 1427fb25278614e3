package acutance.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.image.Scenes;
import acutance.io.PictureFile;
import acutance.sparse.MatrixMarket;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code solve}, {@code compare} and {@code reproduce}. In a call, "@" stands for the test's folder. */
class PaperCommandsTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @BeforeEach
    void writeInputs() throws IOException {
        matrix("a", "array real symmetric/3 3/2/-1/0.5/2/-1/2");
        matrix("b", "array integer general/3 1/2/-2/2");
        matrix("c", "coordinate pattern general/3 2 3/1 1/2 2/3 1");
        matrix("caps", "array real general/2 1/0.5/inf");
        matrix("huge", "array real general/3 1/1e300/1e300/1e300");
        PictureFile.of(Scenes.leaves(24, 20, 1, 1)).write(folder.resolve("p.png"));
    }

    @ParameterizedTest
    @CsvSource({"--method apsor", "--omega 1.9", "--method apsor-freeze", "--shift 3", "--order shuffled --start 5"})
    void solveFindsThePapersAnswer(String options) throws IOException {
        assertThat(run("solve @a.mtx @b.mtx -o @x.mtx --history @h.csv " + options))
                .isZero();
        assertThat(MatrixMarket.readVector(folder.resolve("x.mtx")))
                .containsExactly(new double[] {0.8, 0, 0.8}, within(1e-9));
        int sweeps = Files.readAllLines(folder.resolve("h.csv")).size() - 1;
        assertThat(out.toString()).contains("converged in " + sweeps + " sweeps, objective -1.6, KKT residual");
    }

    @Test
    void solveTakesLeastSquaresInABox() throws IOException {
        assertThat(run("solve @c.mtx @b.mtx -o @x.mtx --least-squares --lower -inf --upper @caps.mtx --json"))
                .isZero();
        assertThat(MatrixMarket.readVector(folder.resolve("x.mtx"))).containsExactly(0.5, -2);
        assertThat(out.toString()).contains("\"stop\": \"converged\"", "\"objective\": 2.25", "\"kkt\": 0.0");
    }

    @Test
    void runningOutOfSweepsIsAFailureThatKeepsTheIterate() throws IOException {
        assertThat(run("solve @a.mtx @b.mtx -o @x.mtx --sweeps 1")).isEqualTo(1);
        assertThat(out.toString()).doesNotContain("converged");
        assertThat(err.toString()).contains("no convergence in 1 sweep");
        assertThat(MatrixMarket.readVector(folder.resolve("x.mtx"))).containsExactly(1, 0, 0.75);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve @c.mtx @b.mtx -o @x | 1 | 3 x 2 but must be square",
                "solve @a.mtx @huge.mtx -o @x | 1 | diverged",
                "solve @a.mtx @p.png -o @x | 1 | p.png: this is not a text file",
                "solve @a.mtx @b.mtx -o @b.mtx | 1 | --force",
                "solve @a.mtx @b.mtx -o @x --lower 2 --upper 1 | 2 | no number lies between",
                "solve @a.mtx @b.mtx -o @x --upper @caps.mtx | 2 | 2 entries but there are 3 unknowns",
                "solve @a.mtx @b.mtx -o @x --upper high | 2 | --upper: 'high' is not a number",
                "solve @a.mtx @b.mtx -o @x --omega 2 | 2 | --omega",
                "solve @a.mtx @b.mtx -o @x --shift 0 | 2 | --shift",
                "compare @p.png -o @x --omega 1,2 | 2 | --omega: '2' cannot be run",
                "compare @p.png -o @x --omega 1,1.0 | 2 | no two alike",
                "compare @p.png -o @x --region 20,0,9,9 | 2 | outside the 24 x 20 picture",
                "compare @p.png -o @x --psf disk:1 --sweeps 0 | 1 | nothing to compare",
                "compare @p.png -o @a.mtx --psf disk:1 | 1 | this is a file",
                "compare -o @x | 2 | name a blurred picture",
                "compare @p.png -o @x --study speed | 2 | speed",
                "compare @p.png -o @x --study noise --truth @p.png | 2 | --truth has no meaning in a study",
                "compare @p.png -o @x --study noise --psf auto | 2 | cannot be automatic",
                "compare @p.png -o @x --study noise --sweeps 0 | 2 | one sweep or more",
                "reproduce mandrill -o @x | 2 | no experiment 'mandrill'",
                "reproduce -o @x --image @none.png | 1 | no such file"
            })
    void refusesWithTheCauseAndWritesNothing(String call, int exit, String cause) {
        assertThat(run(call)).isEqualTo(exit);
        assertThat(err.toString()).contains(cause);
        assertThat(err.toString().lines()).hasSizeBetween(1, 2);
        assertThat(folder.resolve("x")).doesNotExist();
    }

    @Test
    void compareWritesWhatDeblurWouldAndReplacesNothingUnasked() throws IOException {
        String call = "compare @p.png --psf gaussian:1 --sweeps 5 --truth @p.png --omega 1.5,adaptive-shift -o @out";
        assertThat(run(call)).isZero();
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder(
                        "omega-1.5.png",
                        "omega-1.5.csv",
                        "adaptive-shift.png",
                        "adaptive-shift.csv",
                        "summary.csv",
                        "contact-sheet.png",
                        "chart-error.png",
                        "chart-residual.png",
                        "chart-step.png",
                        "chart-omega.png",
                        "chart-error.svg",
                        "chart-residual.svg",
                        "chart-step.svg",
                        "chart-omega.svg",
                        "chart-objective.png",
                        "chart-objective.svg",
                        "chart-psnr.png",
                        "chart-psnr.svg",
                        "chart-ssim.png",
                        "chart-ssim.svg");
        assertThat(Files.readAllLines(folder.resolve("out/omega-1.5.csv")).get(1))
                .startsWith("1,1.5,");
        assertThat(run("deblur @p.png --psf gaussian:1 --sweeps 5 --omega 1.5 -o @alone.png"))
                .isZero();
        assertThat(folder.resolve("out/omega-1.5.png")).hasSameBinaryContentAs(folder.resolve("alone.png"));
        assertThat(run(call)).isEqualTo(1);
        assertThat(err.toString()).contains("--force");
    }

    @Test
    void aStudyBlursThePictureAndTakesOptionsOverItsOwnSetUp() throws IOException {
        assertThat(run("compare @p.png --study paper --noise 0 --psf disk:1 --sweeps 3 --omega apsor -o @out --json"))
                .isZero();
        assertThat(run("blur @out/original.png --psf disk:1 -o @blurred.png")).isZero();
        assertThat(PictureFile.read(folder.resolve("out/input.png")).picture().plane(0))
                .isEqualTo(PictureFile.read(folder.resolve("blurred.png"))
                        .picture()
                        .plane(0));
        assertThat(out.toString()).contains("\"run\": \"adaptive\"", "\"sweeps\": 3", "\"worse_than_input\": false");
        assertThat(Files.readAllLines(folder.resolve("out/summary.csv")).get(1)).startsWith("input,,,0,");
        assertThat(Files.readAllLines(folder.resolve("out/adaptive.csv")).get(0))
                .isEqualTo("sweep,omega,objective,step,residual,seconds,error,psnr,ssim,wolfe");
    }

    @Test
    void aStudyRefusesATakenFolder() throws IOException {
        Files.createDirectories(folder.resolve("out"));
        Files.writeString(folder.resolve("out/summary.csv"), "mine");
        assertThat(run("compare @p.png --study paper -o @out")).isEqualTo(1);
        assertThat(err.toString()).contains("--force");
        assertThat(folder.resolve("out/summary.csv")).hasContent("mine");
    }

    @Test
    void reproduceScansANamedPictureFromEveryStart() throws IOException {
        assertThat(run("reproduce picture --image @p.png -o @out")).isZero();
        List<String> scan = Files.readAllLines(folder.resolve("out/picture/from-black-scan.csv"));
        assertThat(scan).hasSize(21);
        assertThat(scan.get(20)).startsWith("omega-1.9,1.9,sweep-limit,50,");
        assertThat(out.toString()).contains("24 x 20 pixels", "| white");
    }

    private void matrix(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name + ".mtx"), "%%MatrixMarket matrix " + text.replace('/', '\n'));
    }

    private int run(String call) {
        String[] args = Stream.of(call.split(" "))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        return Main.commandLine(args)
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(args);
    }
}
