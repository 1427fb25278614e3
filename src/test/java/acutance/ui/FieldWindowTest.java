package acutance.ui;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.io.PictureFile;
import acutance.ui.blur.LocalKernels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TitledPane;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class FieldWindowTest extends WindowFixture {
    @Test
    void eachLocalKernelIsDrawnAtAPlaceOfItsOwn() throws IOException {
        Path input = folder.resolve("scene.png");
        PictureFile.of(acutance.image.Scenes.leaves(300, 200, 1, 5)).write(input);
        openPicture(input);
        answer(Files.writeString(
                folder.resolve("corners.txt"), "psf = gaussian:1\nfield = table\nfield-row = gaussian 1 0 0 1 1\n"));
        clickOn("File").clickOn("Load settings…");
        interact(() -> lookup("#advanced").queryAs(TitledPane.class).setExpanded(true));
        waitUntil("the field is offered", () -> !lookup("#show-field").query().isDisabled());
        interact(() -> lookup("#show-field").queryAs(CheckBox.class).fire());
        WaitForAsyncUtils.waitForFxEvents();

        LocalKernels overlay = find("#local-kernels", LocalKernels.class);
        List<Bounds> places = onWindowThread(() ->
                overlay.getChildren().stream().map(Node::getBoundsInParent).toList());
        assertThat(places).hasSize(6 * 4).doesNotHaveDuplicates();
    }
}
