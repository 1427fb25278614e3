package acutance.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.blur.Psf;
import acutance.blur.Shakes;
import acutance.image.Picture;
import acutance.io.PsfFiles;
import acutance.numeric.RowLoops;
import acutance.restore.Photo;
import acutance.restore.Restorer;
import acutance.ui.viewer.Images;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.IntStream;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.ImageView;
import org.junit.jupiter.api.Test;

class RescueWindowTest extends WindowFixture {
    private static Picture scene(int side) {
        return acutance.image.Scenes.leaves(side, side, 1, 5);
    }

    /** With a blur given that is wrong, so that no search runs until it is asked for. */
    private Path open(Picture picture) throws IOException {
        Path file = Scenes.write(picture, folder.resolve("photo.png"));
        openPicture(file, new Psf.Gaussian(0.5));
        return file;
    }

    private double number(String query) {
        return Double.parseDouble(find(query, TextField.class).getText());
    }

    @Test
    void theSizeOfAChosenKindIsFoundAndATileGivesExactlyWhatItShowed() throws IOException {
        open(Photo.of(scene(150), new Psf.Disk(4), 0.004).blurred());
        clickOn("#kind-disk");
        waitForText("#blur-verdict", "Found: Out of focus");
        assertThat(number("#radius")).isCloseTo(4, within(0.3));

        waitUntil(
                "the tiles are drawn",
                () -> lookup(".offer .image-view").queryAll().size() == 5);
        ToggleButton tile = onWindowThread(() -> lookup(".offer").nth(1).queryAs(ToggleButton.class));
        Picture shown = Images.toPicture(((ImageView) tile.lookup(".image-view")).getImage());
        clickOn(tile);

        assertThat(number("#radius")).isCloseTo(0.85 * 4, within(0.3));
        assertThat(exported().plane(0)).containsExactly(shown.plane(0), within(1.01f / 255));
    }

    @Test
    void aStreakThatIsDraggedRoughlyIsRefined() throws IOException {
        open(Photo.of(scene(220), new Psf.Motion(15, 30), 0.004).blurred());
        clickOn("#pick-streak");
        drag(onScreen(100, 100)).dropTo(onScreen(112, 92));

        waitForText("#blur-verdict", "Found: Motion");
        assertThat(number("#length")).isCloseTo(15, within(1.0));
        assertThat(number("#angle")).isCloseTo(30, within(2.5));
    }

    @Test
    void aClickOnALampsTrailGivesTheShake() throws IOException {
        Psf shake = Shakes.hook(17);
        Picture light = scene(220).mapPlanes(plane -> {
            RowLoops.scale(plane, 0.04f);
            plane[110 * 220 + 110] = 15;
            return plane;
        });
        Photo night = Photo.byCamera(light, shake, 50_000, 0.98f);

        float[] shown = night.blurred().plane(0);
        int brightest = IntStream.range(0, shown.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> shown[i]))
                .orElseThrow();
        open(night.blurred());
        clickOn("#pick-trail");
        clickOn(onScreen(
                brightest % night.blurred().width() + 2,
                brightest / night.blurred().width()));

        waitForText("#blur-verdict", "Found: Light trail");
        answer(folder.resolve("trail.txt"));
        clickOn("#save-psf");
        waitForNotice("Saved trail.txt");

        assertThat(Shakes.likeness(PsfFiles.read(folder.resolve("trail.txt")).kernel(), shake.kernel()))
                .isGreaterThan(0.8);
    }

    @Test
    void aClickOnTheSubjectTakesTheBlurFromThere() throws IOException {
        Picture wide = acutance.image.Scenes.leaves(700, 160, 1, 5);
        Picture near = new Restorer().blur(wide, new Psf.Disk(3), 0.004, 1);
        float[] far = new Restorer().blur(wide, new Psf.Disk(7), 0.004, 1).plane(0);
        IntStream.range(0, far.length).filter(i -> i % 700 < 380).forEach(i -> near.plane(0)[i] = far[i]);
        openPicture(Scenes.write(near, folder.resolve("depth.png")), new Psf.Disk(7));
        clickOn("#pick-subject");
        clickOn(onScreen(600, 80));

        waitForText("#blur-verdict", "Found: Out of focus");
        assertThat(number("#radius")).isCloseTo(3, within(0.3));
    }
}
