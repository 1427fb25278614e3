package acutance.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import acutance.blur.Psf;
import acutance.image.Scenes;
import acutance.io.OutputFile;
import acutance.io.PictureFile;
import acutance.parallel.Workers;
import acutance.restore.RestoreSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileJobTest {
    @TempDir
    Path folder;

    @Test
    void aFileThatAppearsDuringTheSolveIsKept() throws IOException {
        Path input = folder.resolve("in.png");
        Path output = folder.resolve("out.png");
        PictureFile.of(Scenes.leaves(30, 30, 1, 1)).write(input);
        RestoreSettings settings = RestoreSettings.DEFAULT.toBuilder()
                .psf(new Psf.Disk(2))
                .sweeps(1)
                .build();
        FileJob.Listener intruder = (report, expected) -> {
            try {
                Files.writeString(output, "someone else's");
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        };

        assertThatThrownBy(() -> new FileJob(input, output, false).run(settings, Workers.of(1), intruder))
                .isInstanceOf(OutputFile.Exists.class);
        assertThat(output).hasContent("someone else's");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.png", "out.png");
    }
}
