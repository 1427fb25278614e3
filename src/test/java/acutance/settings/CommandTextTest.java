package acutance.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.restore.RestoreSettings;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class CommandTextTest {
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aShellHandsTheNamesOverUnchanged() throws IOException {
        String name = "/my photos/it's \"$HOME\" `id` *;&!\\\n.png";
        RestoreSettings settings = RestoreSettings.DEFAULT.toBuilder()
                .psf(new Psf.Motion(9, -30))
                .gray(true)
                .build();
        String command = CommandText.deblur(Path.of(name), Path.of("/b.png"), settings, "--depth", "16");

        Process shell = new ProcessBuilder("sh", "-c", "acutance() { printf '%s|' \"$@\"; }; " + command).start();

        assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8))
                .isEqualTo("deblur|" + name + "|-o|/b.png|--psf|motion:9,-30|--gray|--depth|16|");
    }

    @Test
    void thePapersSetUpIsOneWord() {
        RestoreSettings settings =
                RestoreSettings.PAPER.toBuilder().sweeps(null).build();

        assertThat(CommandText.deblur(Path.of("/a"), Path.of("/b"), settings)).endsWith("b --paper --sweeps auto");
    }

    @Test
    void powerShellGetsItsOwnQuotes() {
        assertThat(CommandText.forPowerShell("C:\\photos\\a.png")).isEqualTo("C:\\photos\\a.png");
        assertThat(CommandText.forPowerShell("motion:9,30")).isEqualTo("'motion:9,30'");
        assertThat(CommandText.forPowerShell("it's $5")).isEqualTo("'it''s $5'");
    }
}
