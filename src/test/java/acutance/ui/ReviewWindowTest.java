package acutance.ui;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.io.PictureFile;
import acutance.restore.Photo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ReviewWindowTest extends WindowFixture {
    @Test
    void aFolderIsBrowsedDeblurredAndReviewed() throws IOException {
        Path photos = Files.createDirectory(folder.resolve("photos"));
        Path results = Files.createDirectory(folder.resolve("results"));
        Path tiny = Scenes.write(Scenes.blurred(24, 24), photos.resolve("a.jpg"));
        Scenes.write(
                Photo.of(acutance.image.Scenes.leaves(170, 170, 1, 5), new Psf.Disk(3), 0.004)
                        .blurred(),
                photos.resolve("b.png"));
        Files.writeString(photos.resolve("notes.txt"), "no picture");

        answer(photos);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.F);
        waitUntil(
                "both thumbnails are drawn",
                () -> lookup("#folder .image-view").queryAll().size() == 2);
        assertThat(stage.getTitle()).startsWith("a.jpg");
        clickOn("#next-picture");
        waitUntil("the next is open", () -> stage.getTitle().startsWith("b.png"));
        push(KeyCode.SHORTCUT, KeyCode.PAGE_UP);
        waitUntil("the first is open", () -> stage.getTitle().startsWith("a.jpg"));

        clickOn("#deblur-all");
        answer(results);
        clickOn("#batch-start");
        waitForText("#batch-tally", "1 of 2 done, 1 left unchanged");
        waitForText(".batch-row .note", "% confident. Out of focus");
        assertThat(results.resolve("a.jpg")).hasSameBinaryContentAs(tiny);
        assertThat(results.resolve("a.png")).doesNotExist();

        clickOn(shown("Reject"));
        waitForText("#batch-tally", "1 rejected");
        assertThat(results.resolve("b.png")).doesNotExist();
        assertThat(results.resolve("rejected/b.png")).exists();
        clickOn(shown("Keep"));
        waitUntil("it is back", () -> Files.exists(results.resolve("b.png")));

        doubleClickOn("b.png");
        waitUntil("it is open", () -> stage.getTitle().startsWith("b.png"));
        waitForText("#standing", "Full result");
        interact(stage::requestFocus);
        assertThat(exported().plane(0))
                .isEqualTo(PictureFile.read(results.resolve("b.png")).picture().plane(0));
    }

    @Test
    void f1OpensTheGuideAndEveryCommandHasAMnemonic() {
        assertThat(find(".menu-bar", MenuBar.class).getMenus())
                .allSatisfy(menu -> assertThat(menu.getItems())
                        .filteredOn(item -> item.getText() != null)
                        .allMatch(item -> item.getText().contains("_")));

        push(KeyCode.F1);
        waitUntil("the guide is open", () -> lookup("Exporting").tryQuery().isPresent());
    }

    /** Rows with nothing to judge have the button too, hidden. */
    private ToggleButton shown(String text) {
        return onWindowThread(() -> lookup((Node node) -> node instanceof ToggleButton button
                        && button.getText().equals(text)
                        && button.getParent().isVisible())
                .query());
    }
}
