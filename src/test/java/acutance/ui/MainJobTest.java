package acutance.ui;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.image.Picture;
import acutance.image.Quality;
import acutance.io.PictureFile;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.settings.SettingsFile;
import acutance.ui.chart.LinePlot;
import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class MainJobTest extends WindowFixture {
    @Test
    void openDeblurExportGivesTheSharperPictureThatTheLibraryGives() throws IOException {
        Path input = Scenes.write(Scenes.photograph(), folder.resolve("blurred photo.png"));
        Path output = folder.resolve("sharp.png");
        assertThat(stage.getTitle()).isEqualTo("Acutance");

        answer(input);
        clickOn("#welcome-open");
        waitForText("#standing", "Not deblurred yet");
        clickOn("#deblur");
        waitForText("#standing", "Full result");
        answer(output);
        clickOn("Export");
        waitForNotice("Exported sharp.png");

        Picture blurred = PictureFile.read(input).picture();
        Picture exported = PictureFile.read(output).picture();
        Picture truth = Scenes.sharpPhotograph();
        assertThat(Quality.psnr(exported, truth)).isGreaterThan(Quality.psnr(blurred, truth) + 1);
        Path expected =
                Scenes.write(new Restorer().restore(blurred, RestoreSettings.DEFAULT), folder.resolve("expected.png"));
        assertThat(exported.plane(0))
                .isEqualTo(PictureFile.read(expected).picture().plane(0));
        assertThat(SettingsFile.read(output)).isEqualTo(RestoreSettings.DEFAULT);
        push(KeyCode.SHORTCUT, KeyCode.G);
        assertThat(find("#omega-chart", LinePlot.class).chart().series().get(0).y(1))
                .isEqualTo(1);
    }
}
