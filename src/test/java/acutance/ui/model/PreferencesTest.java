package acutance.ui.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import acutance.image.FileFormat;
import acutance.image.Metadata;
import acutance.restore.Option;
import acutance.restore.RestoreSettings;
import acutance.ui.model.Preferences.Folder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreferencesTest {
    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the fixture holds Unix paths")
    void versionOneOpensWhole() throws IOException {
        Path file = folder.resolve("preferences.properties");
        try (InputStream fixture = getClass().getResourceAsStream("preferences-1.properties")) {
            Files.copy(fixture, file);
        }
        Preferences preferences = new Preferences(file);

        assertThat(preferences.width()).isEqualTo(1500);
        assertThat(preferences.height()).isEqualTo(900);
        assertThat(preferences.maximizedProperty().get()).isTrue();
        assertThat(preferences.darkProperty().get()).isFalse();
        assertThat(preferences.chartsProperty().get()).isFalse();
        assertThat(preferences.livePreviewProperty().get()).isFalse();
        assertThat(Folder.values())
                .allMatch(kind -> preferences.folder(kind).orElseThrow().equals(Path.of("/")));
        assertThat(preferences.recent())
                .containsExactly(Path.of("/pictures/old photo.png"), Path.of("/pictures/scan.tif"));
    }

    @Test
    void whatIsSavedComesBackAndALaterReleasesKeysAreKept() throws IOException {
        Path file = Files.writeString(folder.resolve("preferences.properties"), "version=7\nrulers=on\n");
        Preferences saved = new Preferences(file);
        saved.darkProperty().set(false);
        for (int i = 0; i < 12; i++) {
            saved.addRecent(folder.resolve(i + ".png"));
        }
        saved.addRecent(folder.resolve("9.png"));
        saved.save();

        Preferences loaded = new Preferences(file);
        assertThat(loaded.darkProperty().get()).isFalse();
        assertThat(loaded.recent())
                .extracting(path -> path.getFileName().toString())
                .containsExactly("9.png", "11.png", "10.png", "8.png", "7.png", "6.png", "5.png", "4.png");
        assertThat(Files.readAllLines(file)).contains("version=7", "rulers=on");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "dark=\\u12",
                "\0\0\0\377\376",
                "width=NaN\ndark=perhaps",
                "width=-5\nrecent.1=/a\\u0000b",
                "width=99999999999\nfolder.pictures=/gone/away"
            })
    void aDamagedFileGivesTheDefaults(String content) throws IOException {
        Preferences fresh = new Preferences(folder.resolve("none"));
        Preferences damaged = new Preferences(Files.writeString(folder.resolve("damaged"), content, ISO_8859_1));

        assertThat(damaged.width()).isEqualTo(fresh.width());
        assertThat(damaged.darkProperty().get()).isEqualTo(fresh.darkProperty().get());
        assertThat(damaged.recent()).isEmpty();
        assertThat(damaged.folder(Folder.PICTURES)).isEmpty();
    }

    @Test
    void theFileLiesWhereEachSystemKeepsSuchThings() {
        String elsewhere = folder.resolve("elsewhere").toString();

        assertThat(Preferences.usualFile("Linux", folder, Map.of("XDG_CONFIG_HOME", "")))
                .startsWithRaw(folder.resolve(".config/acutance"));
        assertThat(Preferences.usualFile("Linux", folder, Map.of("XDG_CONFIG_HOME", elsewhere)))
                .startsWithRaw(Path.of(elsewhere, "acutance"));
        assertThat(Preferences.usualFile("Windows 11", folder, Map.of("APPDATA", elsewhere)))
                .startsWithRaw(Path.of(elsewhere, "Acutance"));
        assertThat(Preferences.usualFile("Mac OS X", folder, Map.of()))
                .startsWithRaw(folder.resolve("Library/Application Support/Acutance"));
    }

    @Test
    void exportChoicesAreRememberedAndADamagedOneIsPassedOver() throws IOException {
        Path file = Files.writeString(folder.resolve("preferences.properties"), "export.metadata=some\n");
        Preferences saved = new Preferences(file);
        saved.setExportChoice(Option.FORMAT, FileFormat.JPG);
        saved.setExportChoice(Option.QUALITY, 80);
        saved.save();
        RestoreSettings loaded = new Preferences(file).withExportChoices(RestoreSettings.DEFAULT);

        assertThat(loaded.get(Option.FORMAT)).isEqualTo(FileFormat.JPG);
        assertThat(loaded.get(Option.QUALITY)).isEqualTo(80);
        assertThat(loaded.get(Option.METADATA)).isEqualTo(Metadata.NO_PLACE);
    }
}
