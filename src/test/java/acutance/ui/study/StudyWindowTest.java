package acutance.ui.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.blur.Psf;
import acutance.experiment.study.Study;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.io.PictureFile;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.ui.Scenes;
import acutance.ui.WindowFixture;
import acutance.ui.chart.LinePlot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StudyWindowTest extends WindowFixture {
    @BeforeEach
    void comeFromTheStartScreen() {
        clickOn("#welcome-study");
        waitForText("#study-position", " of ");
    }

    @Test
    void eachStudyLeadsToItsExportedPictures() throws IOException {
        waitUntil(
                "it plays by itself",
                () -> !lookup("#study-position").queryLabeled().getText().startsWith("Sweep 0"));
        waitForText("#study-problem", "½‖Cx − d‖² + ½λ‖Dx‖²");
        clickOn("#study-end");
        assertThat(starred()).singleElement().asString().startsWith("Sweeps");
        Path race = exportEverything("convergence");
        assertThat(Files.readAllLines(race.resolve("summary.csv")).stream().skip(2))
                .hasSize(5)
                .allMatch(row -> row.contains(",converged,"));
        assertThat(psnr(race, "adaptive.png")).isGreaterThan(psnr(race, "input.png") + 1);
        assertThat(Files.readString(race.resolve("chart-objective.svg"))).contains("λ = 0.024", "log scale");

        clickOn(from(lookup(".top-bar")).lookup("Noise").<Node>query());
        waitForText("#study-position", "of 100");
        clickOn("#study-least");
        waitForText("#study-status", "the least true error");
        answer(folder.resolve("least.png"));
        chooseExport("The selected run, at this sweep…");
        waitForNotice("least.png");
        clickOn("#study-end");
        Path noise = exportEverything("noise");
        assertThat(folder.resolve("least.png")).hasSameBinaryContentAs(noise.resolve("adaptive-least-error.png"));
        assertThat(psnr(noise, "input.png"))
                .isStrictlyBetween(psnr(noise, "adaptive.png"), psnr(noise, "adaptive-least-error.png"));

        clickOn("Paper");
        waitForText("#study-position", "of 50");
        clickOn("#study-end");
        waitForText("#study-table .table-cell", "worse than the input");
        assertThat(starred()).isEmpty();
        clickOn("#study-back");
        Path paper = exportEverything("paper");
        assertThat(paper.getFileName()).hasToString("camera-paper-sweep-49");
        RestoreSettings asShown = RestoreSettings.PAPER.toBuilder()
                .psf(new Psf.Gaussian(2))
                .sweeps(49)
                .build();
        assertThat(read(paper, "adaptive.png").plane(0))
                .containsExactly(
                        new Restorer()
                                .restore(read(paper, "input.png"), asShown)
                                .plane(0),
                        within(1e-4f));
        assertThat(Files.readAllLines(paper.resolve("adaptive.csv")))
                .hasSize(51)
                .element(1)
                .asString()
                .startsWith("0,,");
    }

    @Test
    void ownPictureIsScannedAndThePhotographersWorkspaceIsLeftAlone() throws IOException {
        openPicture(Scenes.write(Scenes.blurred(48, 40), folder.resolve("mine.png")));
        clickOn("Scan ω");
        waitForText("#study-status", "Scan finished");

        LinePlot plot = find("#scan-chart", LinePlot.class);
        interact(plot::requestFocus);
        type(KeyCode.HOME, KeyCode.RIGHT);
        assertThat(onWindowThread(plot::getAccessibleText))
                .startsWith("ω 0.2, Fixed ω: ")
                .contains("APSOR: ");
        assertThat(plot.chart().series().get(0).size()).isEqualTo(19);
        answer(folder.resolve("blurred.png"));
        chooseExport("The simulated input…");
        waitForNotice("blurred.png");
        assertThat(read(folder, "blurred.png").width()).isEqualTo(48);

        clickOn("Restore");
        assertThat(lookup("#welcome-open").tryQuery()).isPresent();
    }

    @Test
    void aChangeRunsAgainAndResetBringsTheLessonBack() throws IOException {
        enter("#omega-2", "0,25");
        enter("#study-sigma", "1");
        waitForText("#study-lesson", "You have changed");
        waitForText("#study-position", " of ");
        clickOn("#study-end");
        Path changed = exportEverything("convergence");
        assertThat(Files.readAllLines(changed.resolve("omega-0.25.csv")).get(2)).startsWith("1,0.25,");
        assertThat(Files.readString(changed.resolve("chart-omega.svg"))).contains("σ = 1", "Armijo fails");
        assertThat(exportEverything("convergence").getFileName()).hasToString(changed.getFileName() + "-2");

        clickOn("#study-reset");
        waitForText("#study-lesson", Study.CONVERGENCE.lesson());
        assertThat(find("#omega-2", TextField.class).getText()).isEqualTo("0.1");
    }

    private List<String> starred() {
        waitUntil(
                "the table is drawn",
                () -> lookup("#study-position").queryLabeled().getText().matches("Sweep (\\d+) of \\1"));
        return onWindowThread(() -> lookup("#study-table .table-cell").queryAll().stream()
                .map(Node::getAccessibleText)
                .filter(text -> text != null && text.endsWith("the best"))
                .toList());
    }

    private void chooseExport(String item) {
        clickOn("#export > .arrow-button").clickOn(item);
    }

    private Path exportEverything(String study) {
        interact(window.notices()::dismissAll);
        answer(folder);
        push(KeyCode.SHORTCUT, KeyCode.S);
        waitForNotice("camera-" + study + "-sweep-");
        String notice = notices().get(0);
        interact(window.notices()::dismissAll);
        return Path.of(notice.substring(notice.indexOf(" to ") + 4));
    }

    private static double psnr(Path results, String name) throws IOException {
        return Quality.psnr(read(results, name), read(results, "original.png"));
    }

    private static Picture read(Path results, String name) throws IOException {
        return PictureFile.read(results.resolve(name)).picture();
    }
}
