package acutance.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import acutance.codec.SizeLimit;
import acutance.codec.StoredPicture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS) // cp and false stand in for the converters
class ConverterTest {
    @TempDir
    Path folder;

    private static StoredPicture convert(String program, Path file) throws IOException {
        return new Converter("HEIC", program, "some-package", "result.png", List.of())
                .read(file, result -> PictureReader.read(result, SizeLimit.PICTURE));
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
                .hasMessageContainingAll("turned3.png", "could not read this HEIC");
    }
}
