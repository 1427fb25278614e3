package acutance.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import acutance.codec.SizeLimit;
import acutance.codec.StoredPicture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS) // cp, false and sh stand in for the converters
class ConverterTest {
    @TempDir
    Path folder;

    private static StoredPicture convert(String program, Path file) throws IOException {
        return convert(program, List.of(Converter.INPUT, Converter.RESULT), file, 60);
    }

    private static StoredPicture convert(String program, List<String> arguments, Path file, int seconds)
            throws IOException {
        return new Converter("HEIC", program, "some-package", "result.png", arguments, Duration.ofSeconds(seconds))
                .read(file, null, result -> PictureReader.read(result, SizeLimit.PICTURE));
    }

    /** Runs a converter that never ends, and that writes its own number and its result's name to a file. */
    static final class Hanging {
        private Hanging() {}

        public static void main(String[] report) throws IOException {
            String script = "echo $$ \"$1\" >\"$0.part\"; mv \"$0.part\" \"$0\"; exec sleep 300";
            convert("sh", List.of("-c", script, Converter.INPUT, Converter.RESULT), Path.of(report[0]), 300);
        }
    }

    @Test
    void aConverterThatHangsIsSaidTo() {
        assertThatThrownBy(() -> convert("sleep", List.of("300"), Fixtures.path("turned3.png"), 0))
                .hasMessageContainingAll("turned3.png", "had not finished");
    }

    @Test
    void neitherTheConverterNorItsFolderOutlivesAStoppedProgram() throws Exception {
        Path report = folder.resolve("report");
        Process program = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Hanging.class.getName(),
                        report.toString())
                .start();
        while (program.isAlive() && !Files.exists(report)) {
            Thread.sleep(20);
        }
        String[] said = Files.readString(report).strip().split(" ", 2);

        program.destroy();
        program.waitFor();

        assertThat(ProcessHandle.of(Long.parseLong(said[0]))).isEmpty();
        assertThat(Path.of(said[1]).getParent()).doesNotExist();
    }

    @Test
    void rawFilesAreNotBrightenedAndADngKeepsItsOwnWhite() {
        assertThat(Converter.raw("NEF", false).arguments()).contains("-W").doesNotContain("-c");
        assertThat(Converter.raw("DNG", true).arguments()).contains("-W").containsSequence("-c", "0");
    }

    @Test
    void anyNameReachesTheProgramAsOneArgument() throws IOException {
        Path odd = Files.copy(Fixtures.path("turned3.png"), folder.resolve("-a b;$(c) 'd'.heic"));

        assertThat(convert("cp", odd).picture().width()).isEqualTo(20);
        assertThat(convert("cp", odd).notes()).containsExactly("converted by cp");
    }

    @Test
    void aMissingProgramNamesItsPackageAndAFailingOneTheFile() {
        Path file = Fixtures.path("turned3.png");

        assertThatThrownBy(() -> convert("no-such-converter", file))
                .hasMessageContainingAll("turned3.png", "apt install some-package");
        assertThatThrownBy(() -> convert("false", file))
                .hasMessageContainingAll("turned3.png", "could not read this HEIC", "status 1");
    }
}
