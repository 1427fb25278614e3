package acutance;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.image.FileFormat;
import acutance.image.Metadata;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;
import acutance.io.PictureFile;
import acutance.restore.Field;
import acutance.restore.Option;
import acutance.restore.Prior;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.settings.SettingsFile;
import acutance.ui.model.Preferences;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that the release at commit 673e347 wrote. They must never be written again by a later one. */
class ReleasedFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources/acutance/released-673e347");

    @ParameterizedTest
    @ValueSource(strings = {"varying.acutance", "varying.png"})
    void theSettingsOfAVaryingBlurOpenWhole(String name) throws IOException {
        RestoreSettings settings = SettingsFile.read(FOLDER.resolve(name));

        assertThat(settings.get(Option.FIELD).known().orElseThrow().atMiddle().kernel())
                .isEqualTo(new Psf.Gaussian(1.86).kernel());
        assertThat(settings.toBuilder().set(Option.FIELD, Field.AUTO).build())
                .isEqualTo(RestoreSettings.DEFAULT.toBuilder()
                        .prior(Prior.EDGES)
                        .psf(new Psf.Gaussian(1.86))
                        .strength(1.5)
                        .set(Option.AMOUNT, 0.8)
                        .set(Option.QUALITY, 88)
                        .set(Option.METADATA, Metadata.NONE)
                        .build());
    }

    @ParameterizedTest
    @ValueSource(strings = {"masked.png", "varying.png"})
    void anExportIsMadeAgainFromTheSettingsInsideIt(String name) throws IOException {
        Picture input = PictureFile.read(Path.of("sample-images/camera-blurred.png"))
                .picture()
                .crop(new Region(140, 60, 256, 256));
        Picture exported = PictureFile.read(FOLDER.resolve(name)).picture();

        assertThat(Quality.psnr(exported, input)).isLessThan(35);
        assertThat(Quality.psnr(new Restorer().restore(input, SettingsFile.read(FOLDER.resolve(name))), exported))
                .isGreaterThan(50);
    }

    @Test
    void thePreferencesOpenWhole() {
        Preferences preferences = new Preferences(FOLDER.resolve("preferences.properties"));
        RestoreSettings choices = preferences.withExportChoices(RestoreSettings.DEFAULT);

        assertThat(List.of(
                        preferences.darkProperty().get(),
                        preferences.chartsProperty().get(),
                        preferences.livePreviewProperty().get()))
                .containsOnly(false);
        assertThat(List.of(preferences.width(), preferences.height(), choices.get(Option.QUALITY)))
                .containsExactly(1400, 850, 88);
        assertThat(choices.get(Option.METADATA)).isEqualTo(Metadata.ALL);
        assertThat(choices.get(Option.FORMAT)).isEqualTo(FileFormat.SAME);
        assertThat(preferences.folder(Preferences.Folder.EXPORTS)).contains(Path.of("/"));
        assertThat(preferences.recent())
                .singleElement()
                .asString()
                .startsWith("/pictures/")
                .endsWith(".jpg");
    }
}
