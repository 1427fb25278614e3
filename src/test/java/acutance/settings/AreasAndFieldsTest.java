package acutance.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import acutance.blur.Depth;
import acutance.blur.Psf;
import acutance.image.Mask;
import acutance.image.Region;
import acutance.restore.Areas;
import acutance.restore.Field;
import acutance.restore.Option;
import acutance.restore.RestoreSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AreasAndFieldsTest {
    @TempDir
    Path folder;

    private static Mask painted(int x) {
        return Mask.black(40, 30).painted(new Region(x, 5, 10, 10), (column, row, was) -> 1);
    }

    private RestoreSettings read(String text) throws IOException {
        return SettingsFile.read(Files.writeString(folder.resolve("typed.acutance"), "version = 1\n" + text));
    }

    @Test
    void areasRepairsAndADepthComeBackAsTheyWereWritten() throws IOException {
        Depth depth = new Depth(-0.8, -0.6, 0.8, 3, List.of(0.0, 2.5, 4.0, 1.0, 3.0, 6.0));
        RestoreSettings first = RestoreSettings.DEFAULT.toBuilder()
                .psf(depth.typical())
                .set(Option.FIELD, Field.of(depth))
                .set(Option.FADE, painted(1))
                .set(Option.CALM, painted(12))
                .build();
        RestoreSettings second = RestoreSettings.DEFAULT.toBuilder()
                .psf(new Psf.Motion(9, 30))
                .strength(2)
                .set(Option.MASK, painted(25))
                .build();
        RestoreSettings settings = Areas.joined(List.of(first, second), first);
        Path file = folder.resolve("areas.acutance");
        SettingsFile.write(file, settings);

        assertThat(SettingsFile.read(file)).isEqualTo(settings);
    }

    @Test
    void aSnapshotIsPassedOver() throws IOException {
        assertThat(read("psf = disk:3\n[snapshot]\npsf = disk:9\n").psf()).isEqualTo(new Psf.Disk(3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[area];psf = disk:3 | needs a mask",
                "field = table;field-row = depth 0 0 1 | line 3",
                "field = table;field-row = depth 0 0 1;field-row = radii 1 2;field-row = radii 1 | line 5",
                "field = table;field-row = depth 0 0 1;field-row = radii 1 -2 | between 0 and 200",
                "field = table;field-row = depth 0 0 0;field-row = radii 1 2 | spacing above 0"
            })
    void whatIsWrongIsNamed(String lines, String named) {
        assertThatThrownBy(() -> read(lines.replace(';', '\n'))).hasMessageContaining(named);
    }
}
