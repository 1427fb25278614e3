package acutance.ui;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.io.PictureFile;
import acutance.restore.RestoreSettings;
import acutance.ui.model.Preferences;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MishapsTest extends WindowFixture {
    private Path input;

    @BeforeEach
    void open() throws IOException {
        input = Scenes.write(Scenes.blurred(96, 80), folder.resolve("first.png"));
        openPicture(input);
    }

    @Test
    void aRunCanBeStoppedBegunAgainAndLeftForAnotherPicture() throws IOException {
        runEndlessly();
        // A run that is stopped in its first sweeps keeps nothing.
        waitUntil(
                "there have been twenty sweeps",
                () -> lookup("#status").queryLabeled().getText().matches("Sweep ([2-9]\\d|\\d{3,}) .*"));
        push(KeyCode.ESCAPE);
        waitForText("#standing", "stopped early");
        push(KeyCode.SHORTCUT, KeyCode.ENTER).push(KeyCode.ESCAPE).push(KeyCode.SHORTCUT, KeyCode.ENTER);
        waitForText("#standing", "Deblurring");

        answer(Scenes.write(Scenes.blurred(40, 30), folder.resolve("second.png")));
        push(KeyCode.SHORTCUT, KeyCode.O);
        waitForText(".dialog-heading", "Discard the result?");
        clickOn("Discard");

        waitForText("#facts", "40 × 30");
        waitForText("#standing", "Not deblurred yet");
        assertThat(find("#stop", Node.class).isDisabled()).isTrue();
    }

    @Test
    void closingMidRunAsksFirstAndRemembersTheWindow() throws IOException {
        push(KeyCode.SHORTCUT, KeyCode.D);
        runEndlessly();

        requestClose();
        clickOn("Cancel");
        assertThat(stage.isShowing()).isTrue();
        requestClose();
        clickOn("Discard");

        waitUntil("the window has closed", () -> !stage.isShowing());
        Preferences remembered = new Preferences(preferencesFile());
        assertThat(remembered.darkProperty().get()).isFalse();
        assertThat(remembered.recent()).containsExactly(input);
    }

    @Test
    void badFilesAreReportedAndNothingIsLost() throws IOException {
        answer(Files.writeString(folder.resolve("broken.jpg"), "not a picture"));
        push(KeyCode.SHORTCUT, KeyCode.O);
        waitForNotice("broken.jpg");
        assertThat(stage.getTitle()).startsWith("first.png");

        answer(folder.resolve("gone/out.png"));
        push(KeyCode.SHORTCUT, KeyCode.S);
        waitForNotice("folder does not exist");
        waitForText("#standing", "Not deblurred yet");

        Path earlier = Files.writeString(folder.resolve("earlier.png"), "earlier");
        answer(folder.resolve("earlier"));
        push(KeyCode.SHORTCUT, KeyCode.S);
        waitForText(".dialog-heading", "Replace earlier.png?");
        clickOn("Cancel");
        assertThat(earlier).hasContent("earlier");

        answer(folder.resolve("earlier"));
        clickOn("#export .arrow-button").clickOn("PNG, 16 bits…");
        waitForText(".dialog-heading", "Replace earlier.png?");
        clickOn("Replace");
        waitForNotice("Exported");
        assertThat(PictureFile.read(earlier).depth()).isEqualTo(16);
    }

    @Test
    void severalFilesBeginABatchThatGoesOnPastABadOne() throws IOException {
        Path results = Files.createDirectory(folder.resolve("results"));
        answer(Files.writeString(folder.resolve("broken.jpg"), "not a picture"), input);
        push(KeyCode.SHORTCUT, KeyCode.O);
        answer(results);
        clickOn("#batch-start");

        waitForText("#batch-tally", "1 of 2 done, 1 failed");
        assertThat(PictureFile.read(results.resolve("first.png")).picture().width())
                .isEqualTo(96);
    }

    private void runEndlessly() throws IOException {
        loadSettings(RestoreSettings.DEFAULT.toBuilder()
                .tolerance(0.0)
                .sweeps(1_000_000)
                .build());
        push(KeyCode.SHORTCUT, KeyCode.ENTER);
        waitForText("#standing", "Deblurring");
    }

    private void requestClose() {
        interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        waitForText(".dialog-heading", "Discard the result?");
    }
}
