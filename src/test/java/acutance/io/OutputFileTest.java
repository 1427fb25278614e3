package acutance.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheEarlierFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.png"), "earlier");

        assertThatThrownBy(() -> OutputFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContainingAll("a.png", "No space left");
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("a.png");
    }

    @Test
    void aCheckRefusesWhatCannotOrMustNotBeWrittenAndLeavesNoTrace() throws IOException {
        Path file = Files.writeString(folder.resolve("a.png"), "earlier");

        assertThatThrownBy(() -> OutputFile.check(file, false)).hasMessageContaining("--force");
        assertThatThrownBy(() -> OutputFile.check(folder, true)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> OutputFile.check(folder.resolve("none/a.png"), true))
                .hasMessageContaining("folder does not exist");
        assertThatThrownBy(() -> OutputFile.check(folder.resolve("a".repeat(300) + ".png"), true))
                .hasMessageContaining("cannot be written");
        OutputFile.check(file, true);
        OutputFile.check(folder.resolve("b.png"), false);
        assertThat(folder.toFile().list()).containsExactly("a.png");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void replacingKeepsALinkAndTheFilesPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("a.png"), "earlier");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.png"), file);

        OutputFile.write(link, out -> out.write('x'));

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("x");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
    }
}
