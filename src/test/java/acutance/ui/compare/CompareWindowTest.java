package acutance.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.image.Picture;
import acutance.io.PictureFile;
import acutance.restore.Algorithm;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.settings.SettingsFile;
import acutance.ui.Scenes;
import acutance.ui.WindowFixture;
import acutance.ui.chart.LinePlot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CompareWindowTest extends WindowFixture {
    private Path input;

    @BeforeEach
    void openInCompare() throws IOException {
        input = Scenes.write(Scenes.blurred(128, 96), folder.resolve("disks.png"));
        openPicture(input);
        clickOn("Compare");
    }

    @Test
    void runsAComparisonExportsItAndAdoptsARun() throws IOException {
        enter("#omega-2", "0,6");
        clickOn("#compare-start");
        waitForText("#compare-status", "Finished");
        Files.createDirectory(folder.resolve("disks-comparison"));
        answer(folder);
        clickOn("Export");
        waitForNotice("disks-comparison-2");

        Path exported = folder.resolve("disks-comparison-2");
        RestoreSettings settings = RestoreSettings.DEFAULT.toBuilder()
                .algorithm(Algorithm.PSOR)
                .omega(0.6)
                .build();
        Picture alone = new Restorer().restore(PictureFile.read(input).picture(), settings);
        float[] expected = pixels(Scenes.write(alone, folder.resolve("alone.png")));
        assertThat(pixels(exported.resolve("omega-0.6.png"))).isEqualTo(expected);
        assertThat(SettingsFile.read(exported.resolve("omega-0.6.png"))).isEqualTo(settings);
        assertThat(Files.readAllLines(exported.resolve("omega-1.8.csv")).get(1)).startsWith("1,1.8,");
        assertThat(Files.readAllLines(exported.resolve("summary.csv"))).hasSize(5);
        assertThat(exported.resolve("contact-sheet.png")).isNotEmptyFile();
        assertThat(exported.resolve("chart-omega.png")).isNotEmptyFile();

        clickOn("#use-omega-0-6");
        waitForText("#standing", "Full result");
        answer(folder.resolve("adopted.png"));
        clickOn("Export");
        waitForNotice("adopted.png");
        assertThat(pixels(folder.resolve("adopted.png"))).isEqualTo(expected);
    }

    @Test
    void scansAPartAndReadsTheChartFromTheKeyboard() {
        clickOn("#compare-region").clickOn("Choose a part…");
        drag("#region-picture").dropBy(120, 120);
        waitUntil(
                "a part is chosen",
                () -> lookup("#compare-region").queryLabeled().getText().startsWith("Part"));
        clickOn("Scan ω");
        push(KeyCode.SHORTCUT, KeyCode.ENTER);
        waitForText("#compare-status", "Scan finished");

        LinePlot plot = find("#scan-chart", LinePlot.class);
        interact(plot::requestFocus);
        type(KeyCode.HOME, KeyCode.RIGHT);
        assertThat(onWindowThread(plot::getAccessibleText))
                .startsWith("ω 0.2, Fixed ω: ")
                .contains("Adaptive: ");
        assertThat(plot.chart().series().get(0).size()).isEqualTo(19);
    }

    @Test
    void thePictureFormatsAreOfferedOnlyInRestore() {
        Node formats = find("#export", Node.class);
        MenuItem exportAs = find(".menu-bar", MenuBar.class).getMenus().get(0).getItems().stream()
                .filter(item -> "Export _as".equals(item.getText()))
                .findFirst()
                .orElseThrow();
        assertThat(formats.isVisible()).isFalse();
        assertThat(exportAs.isDisable()).isTrue();

        clickOn("Restore");
        assertThat(formats.isVisible()).isTrue();
        assertThat(exportAs.isDisable()).isFalse();
    }

    private static float[] pixels(Path file) throws IOException {
        return PictureFile.read(file).picture().plane(0);
    }
}
