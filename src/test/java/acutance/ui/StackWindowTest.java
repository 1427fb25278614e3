package acutance.ui;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.codec.Header;
import acutance.io.PictureFile;
import acutance.io.Stack;
import acutance.job.StackJobTest;
import acutance.parallel.Workers;
import java.io.IOException;
import java.nio.file.Path;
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
}
