package acutance.ui;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.codec.Header;
import acutance.io.PictureFile;
import acutance.io.Stack;
import acutance.job.StackJobTest;
import acutance.parallel.Workers;
import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class StackWindowTest extends WindowFixture {
    @Test
    void theSliderGoesThroughThePlanesAndATiffExportHoldsThemAll() throws IOException {
        openPicture(StackJobTest.stack(folder.resolve("cells.tif"), Header.Kind.IMAGEJ));
        Slider z = find("#z", Slider.class);
        interact(() -> lookup("#channel").queryAs(Slider.class).setValue(1));
        waitForText("#channel-name", "Channel 2 of 2");
        waitForText("#blur-verdict", "For 3-D, choose Widefield");
        interact(z::requestFocus);
        push(KeyCode.RIGHT);
        waitForText("#z-name", "Z 2 of 3");
        assertThat(onWindowThread(() -> stage.getScene().getFocusOwner())).isSameAs(z);

        answer(folder.resolve("out.tif"));
        push(KeyCode.SHORTCUT, KeyCode.S);
        waitForNotice("Exported out.tif");
        assertThat(PictureFile.read(folder.resolve("out.tif")).tags().header().planes())
                .isEqualTo(6);

        answer(folder.resolve("fourth.png"));
        push(KeyCode.SHORTCUT, KeyCode.S);
        waitForNotice("Exported fourth.png");
        Path whole = folder.resolve("out.tif");
        assertThat(PictureFile.read(folder.resolve("fourth.png")).picture().plane(0))
                .as("the plane that is shown is the plane that the stack's export holds")
                .isEqualTo(new Stack(whole, PictureFile.read(whole), Workers.of(1))
                        .plane(3)
                        .picture()
                        .plane(0));

        push(KeyCode.SHORTCUT, KeyCode.I);
        waitForText("#details .label", "stored values");
    }

    @Test
    void theSampleStackIsSolvedIn3dAndSeenFromTheSide() {
        clickOn("#sample-cells");
        waitForText("#z-name", "of 24");
        enter("#white-point", "900");
        clickOn("#deblur");
        waitForText("#status", "Whole stack, in 3-D");
        clickOn("#side-views");
        waitUntil(
                "all six views are drawn",
                () -> lookup("#sides .image-view").queryAllAs(ImageView.class).stream()
                                .filter(view -> view.getImage() != null)
                                .count()
                        == 6);

        interact(() -> lookup("#z").queryAs(Slider.class).setValue(20));
        waitForText("#z-name", "Z 21 of");
        waitForText("#standing", "Full result");
        assertThat(find("#white-point", TextField.class).getText()).isEqualTo("900");
    }

    @Test
    void aPhotographerMeetsNoneOfIt() throws IOException {
        openPicture(Scenes.write(Scenes.blurred(40, 30), folder.resolve("photo.png")));

        assertThat(find("#histogram", Node.class).getParent().isVisible()).isFalse();
        assertThat(find("#more-kinds", MenuButton.class).getItems())
                .extracting(MenuItem::getText)
                .contains("Soft (Gaussian)")
                .noneMatch(text -> text.contains("Moffat"));
    }
}
