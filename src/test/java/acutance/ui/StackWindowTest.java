package acutance.ui;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.codec.Header;
import acutance.io.PictureFile;
import acutance.job.StackJobTest;
import java.io.IOException;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class StackWindowTest extends WindowFixture {
    @Test
    void theSliderGoesThroughThePlanesAndATiffExportHoldsThemAll() throws IOException {
        openPicture(StackJobTest.stack(folder.resolve("cells.tif"), Header.Kind.IMAGEJ));
        Slider slider = find("#plane", Slider.class);
        interact(() -> slider.setValue(3));
        waitForText("#plane-name", "Plane 4 of 6, channel 2");
        answer(folder.resolve("out.tif"));
        push(KeyCode.SHORTCUT, KeyCode.S);
        waitForNotice("Exported out.tif");
        assertThat(PictureFile.read(folder.resolve("out.tif")).tags().header().planes())
                .isEqualTo(6);
    }
}
