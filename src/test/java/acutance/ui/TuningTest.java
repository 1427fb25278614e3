package acutance.ui;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.experiment.chart.Marker;
import acutance.image.Picture;
import acutance.io.PictureFile;
import acutance.restore.Algorithm;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.settings.SettingsFile;
import acutance.ui.chart.LinePlot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TuningTest extends WindowFixture {
    private Path input;

    @BeforeEach
    void writeThePicture() throws IOException {
        input = Scenes.write(Scenes.photograph(), folder.resolve("it's blurred.png"));
    }

    @Test
    void aTypedValueGivesAPreviewButExportWritesTheWholePicture() throws IOException {
        openPicture(input, new Psf.Disk(2));
        push(KeyCode.SHORTCUT, KeyCode.EQUALS).push(KeyCode.SHORTCUT, KeyCode.EQUALS);
        enter("#radius", "3,5");
        waitForText("#standing", "Preview");

        Path output = folder.resolve("out.png");
        answer(output);
        push(KeyCode.SHORTCUT, KeyCode.S);
        waitForNotice("Exported");

        RestoreSettings typed =
                RestoreSettings.DEFAULT.toBuilder().psf(new Psf.Disk(3.5)).build();
        Picture expected = new Restorer().restore(PictureFile.read(input).picture(), typed);
        assertThat(PictureFile.read(output).picture().plane(0))
                .isEqualTo(PictureFile.read(Scenes.write(expected, folder.resolve("expected.png")))
                        .picture()
                        .plane(0));

        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.C);
        assertThat(onWindowThread(() -> Clipboard.getSystemClipboard().getString()))
                .contains("it'\\''s blurred.png'", "--psf disk:3.5");

        enter("#radius", "wide");
        push(KeyCode.ESCAPE);
        assertThat(find("#radius", TextField.class).getText()).isEqualTo("3.5");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(find("#radius", TextField.class).getText()).isEqualTo("2");
    }

    @Test
    void theFoundBlurFillsTheControlsAndADrawnRegionIsSaved() throws IOException {
        openPicture(input);
        String[] found = new Restorer()
                .plan(PictureFile.read(input).picture(), RestoreSettings.DEFAULT)
                .psf()
                .spec()
                .split("[:,]", -1);
        waitForText("#blur-verdict", "Found: ");
        String size = Map.of("gaussian", "#sigma", "disk", "#radius", "motion", "#length")
                .get(found[0]);
        assertThat(find(size, TextField.class).getText()).isEqualTo(found[1]);

        clickOn("#pick-subject");
        moveTo("#picture").moveBy(-200, -150).drag().dropBy(400, 300);
        Path saved = folder.resolve("region.acutance");
        answer(folder.resolve("region"));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.S);
        waitForNotice("Saved region.acutance");

        var region = SettingsFile.read(saved).blurRegion();
        assertThat(2 * region.x() + region.width()).as("drawn about the middle").isBetween(253, 259);
        assertThat(region.width()).isBetween(60, 255);
    }

    @Test
    void aSimulatedBlurShowsTheTrueErrorAndTheShiftIsMarked() throws IOException {
        openPicture(input, new Psf.Disk(2));
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.B);
        clickOn("#simulate");
        waitUntil("the simulated picture is open", () -> stage.getTitle().contains("simulated"));
        loadSettings(RestoreSettings.DEFAULT.toBuilder()
                .psf(new Psf.Gaussian(2))
                .algorithm(Algorithm.APSOR_SHIFT)
                .sweeps(40)
                .tolerance(0.0)
                .build());
        waitForText("#status", "40 sweeps");
        interact(() -> lookup("#charts").queryAs(ToggleButton.class).fire());

        for (String id : List.of("#error-chart", "#residual-chart")) {
            assertThat(find(id, LinePlot.class).chart().series())
                    .singleElement()
                    .satisfies(line -> {
                        assertThat(line.size()).isEqualTo(41);
                        assertThat(line.x(0)).isZero();
                        assertThat(line.y(0)).isGreaterThan(line.y(40));
                    });
        }
        assertThat(find("#step-chart", LinePlot.class).chart().series().get(0).y(1))
                .isPositive();
        assertThat(find("#omega-chart", LinePlot.class).chart().markers())
                .extracting(Marker::label)
                .containsExactly("shift ends");

        interact(window.notices()::dismissAll);
        answer(folder.resolve("history.csv"));
        clickOn("#save-charts").clickOn("Every sweep as CSV…");
        waitForNotice("Saved history.csv");
        assertThat(Files.readAllLines(folder.resolve("history.csv"))).hasSize(41);
    }

    @Test
    void everyControlThatTakesTheFocusHasAName() {
        openPicture(input);
        TitledPane advanced = find("#advanced", TitledPane.class);
        interact(() -> advanced.setExpanded(true));

        List<Node> controls = onWindowThread(
                () -> List.copyOf(lookup(Node::isFocusTraversable).<Node>queryAll()));
        assertThat(controls).hasSizeGreaterThan(40);
        assertThat(onWindowThread(
                        () -> controls.stream().filter(TuningTest::isNameless).toList()))
                .isEmpty();
    }

    private static boolean isNameless(Node node) {
        return node.getAccessibleText() == null
                && !(node.queryAccessibleAttribute(AccessibleAttribute.TEXT) instanceof String text && !text.isBlank());
    }
}
