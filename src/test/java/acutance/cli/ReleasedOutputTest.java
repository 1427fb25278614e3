package acutance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.image.Scenes;
import acutance.io.PictureFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What scripts rely on. A member or a last column may be added; none of these may go, move or change its type. */
class ReleasedOutputTest {
    private static final Pattern MEMBER = Pattern.compile("\"(\\w+)\": (.)");

    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        PictureFile.of(Scenes.leaves(24, 20, 1, 1)).write(folder.resolve("p.png"));
        Files.writeString(folder.resolve("a.mtx"), "%%MatrixMarket matrix array real symmetric\n2 2\n2\n-1\n2\n");
        Files.writeString(folder.resolve("b.mtx"), "%%MatrixMarket matrix array real general\n2 1\n1\n1\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "deblur @p.png -o @x.png --truth @p.png --sweeps 2"
                        + "| input output psf light prior boundary method stop estimate"
                        + "| width height noise sweeps seconds omega residual error psnr ssim | runners_up notes",
                "deblur @none.png -o @x.png | input failure | '' | ''",
                "compare @p.png -o @x --psf disk:1 --truth @p.png --omega 1 --sweeps 2"
                        + "| run psf stop | noise sweeps seconds residual objective psnr ssim | ''",
                "solve @a.mtx @b.mtx -o @x.mtx | output stop | sweeps objective kkt seconds | ''"
            })
    void jsonKeepsItsMembersAndTheirTypes(String command, String strings, String numbers, String lists) {
        String json = Run.of(command + " --json", folder).out();

        assertThat(members(json, "\"")).containsAll(words(strings));
        assertThat(members(json, "-0123456789")).containsAll(words(numbers));
        assertThat(members(json, "[")).containsAll(words(lists));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "deblur @p.png -o @x.png --psf disk:1 --history @h.csv | h.csv | sweep,omega,objective,step,residual,seconds",
                "deblur @p.png -o @x.png --psf disk:1 --history @h.csv --truth @p.png | h.csv"
                        + "| sweep,omega,objective,step,residual,seconds,error",
                "solve @a.mtx @b.mtx -o @x.mtx --history @h.csv | h.csv | sweep,omega,objective,step,residual,seconds",
                "compare @p.png -o @x --psf disk:1 --omega 1 --truth @p.png | x/omega-1.csv"
                        + "| sweep,omega,objective,step,residual,seconds,error",
                "compare @p.png -o @x --psf disk:1 --omega 1 --truth @p.png | x/summary.csv"
                        + "| run,omega,stop,sweeps,seconds,residual,objective,step,error,psnr,ssim",
                "compare @p.png -o @x --psf disk:1 --scan --sweeps 1 | x/scan.csv"
                        + "| run,omega,stop,sweeps,seconds,residual,objective,step"
            })
    void tablesKeepTheirColumnsInOrder(String command, String file, String columns) throws IOException {
        assertThat(Run.of(command, folder).exit()).isZero();
        assertThat(Files.readAllLines(folder.resolve(file)).get(0) + ",").startsWith(columns + ",");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "deblur @p.png -o @x.png | 0",
                "blur @p.png -o @x.png --psf disk:1 | 0",
                "--version | 0",
                "deblur @none.png -o @x.png | 1",
                "deblur @p.png @none.png -o @x/ | 1",
                "deblur @p.png -o @p.png | 1",
                "compare @none.png -o @x | 1",
                "solve @a.mtx @b.mtx -o @x.mtx --sweeps 1 | 1",
                "deblur @p.png | 2",
                "deblur @p.png -o @x.png --psf blob:3 | 2",
                "deblur @p.png -o @x.png --no-such-option | 2",
                "compare @p.png -o @x --omega 2 | 2"
            })
    void exitCodesKeepTheirMeaning(String command, int exit) {
        assertThat(Run.of(command, folder).exit()).isEqualTo(exit);
    }

    /** The members whose values begin with one of these characters. */
    private static List<String> members(String json, String beginnings) {
        return MEMBER.matcher(json)
                .results()
                .filter(member -> beginnings.contains(member.group(2)))
                .map(member -> member.group(1))
                .toList();
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" "));
    }
}
