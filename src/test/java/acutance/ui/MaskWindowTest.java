package acutance.ui;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.image.Mask;
import acutance.image.Picture;
import acutance.io.MaskFiles;
import acutance.io.PictureFile;
import acutance.restore.Option;
import acutance.restore.Photo;
import acutance.settings.SettingsFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class MaskWindowTest extends WindowFixture {
    private static final int SIDE = 300;

    /** A disk of radius 3 has blurred the middle of the scene, as far as 100 pixels from its centre. */
    private Photo subject() {
        Photo whole = Photo.of(acutance.image.Scenes.leaves(SIDE + 6, SIDE + 6, 1, 5), new Psf.Disk(3), 0.004);
        float[] mixed = whole.truth().plane(0).clone();
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] = distance(i) < 100 ? whole.blurred().plane(0)[i] : mixed[i];
        }
        return new Photo(new Picture(SIDE, SIDE, mixed), whole.truth());
    }

    private static double distance(int pixel) {
        int row = pixel / SIDE;
        return Math.hypot(pixel % SIDE - SIDE / 2.0, row - SIDE / 2.0);
    }

    private Mask savedMask(String name) throws IOException {
        answer(folder.resolve(name));
        clickOn("#save-mask");
        waitForNotice("Saved " + name);
        return MaskFiles.read(folder.resolve(name));
    }

    @Test
    void whatIsPaintedIsRestoredAndTheRestIsExportedExactly() throws IOException {
        Photo photo = subject();
        Path input = folder.resolve("subject.png");
        PictureFile.of(photo.blurred()).write(input);
        openPicture(input);
        clickOn("#paint");
        enter("#brush-size", "212");
        enter("#brush-softness", "0");
        drag(onScreen(149, 150)).dropTo(onScreen(151, 150));
        clickOn("#deblur");
        waitForText("#standing", "Full result");
        answer(folder.resolve("out.png"));
        push(KeyCode.SHORTCUT, KeyCode.S);
        waitForNotice("Exported out.png");

        float[] before = PictureFile.read(input).picture().plane(0);
        float[] after = PictureFile.read(folder.resolve("out.png")).picture().plane(0);
        float[] truth = photo.truth().plane(0);
        assertThat(IntStream.range(0, before.length).filter(i -> distance(i) > 110 && after[i] != before[i]))
                .isEmpty();
        ToDoubleFunction<float[]> error = plane -> IntStream.range(0, plane.length)
                .filter(i -> distance(i) < 110)
                .mapToDouble(i -> Math.pow(plane[i] - truth[i], 2))
                .sum();
        assertThat(error.applyAsDouble(after)).isLessThan(error.applyAsDouble(before) / 2);
        assertThat(SettingsFile.read(folder.resolve("out.png")).get(Option.MASK).at(150, 150))
                .isEqualTo(1);
    }

    @Test
    void aRectangleIsErasedFromInvertedUndoneSavedAndLoaded() throws IOException {
        Path input = folder.resolve("subject.png");
        PictureFile.of(subject().blurred()).write(input);
        openPicture(input, new Psf.Disk(3));
        clickOn("#paint").clickOn("Rectangle");
        drag(onScreen(40, 60)).dropTo(onScreen(240, 200));
        clickOn("Eraser");
        drag(onScreen(140, 130)).dropTo(onScreen(145, 130));
        Mask painted = savedMask("a.png");
        assertThat(new float[] {painted.at(50, 70), painted.at(142, 130), painted.at(20, 20)})
                .containsExactly(1, 0, 0);
        clickOn("#invert-mask");
        assertThat(savedMask("b.png").at(142, 130)).isEqualTo(1);
        clickOn("#undo-mask");
        assertThat(savedMask("c.png")).isEqualTo(painted);
        clickOn("#clear-mask");
        answer(folder.resolve("b.png"));
        clickOn("#load-mask");
        waitUntil("the mask is loaded", () -> !lookup("#remove-area").query().isDisabled());
        assertThat(savedMask("d.png").at(20, 20)).isEqualTo(1);
    }
}
