package acutance.ui;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.io.PictureFile;
import acutance.numeric.Planes;
import acutance.restore.Areas;
import acutance.restore.Option;
import acutance.restore.Photo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class RepairWindowTest extends WindowFixture {
    private static final Region SPOT = new Region(45, 45, 10, 10);
    private static final Region ELSEWHERE = new Region(110, 100, 40, 40);

    private Picture open(Psf blur) throws IOException {
        Path file = Scenes.write(
                Photo.of(acutance.image.Scenes.leaves(170, 170, 1, 5), new Psf.Disk(3), 0.004)
                        .blurred(),
                folder.resolve("photo.png"));
        openPicture(file, blur);
        return PictureFile.read(file).picture();
    }

    private void dab(String button, int x, int y) {
        clickOn(button);
        enter("#brush-size", "40");
        enter("#brush-softness", "0");
        drag(onScreen(x - 1, y)).dropTo(onScreen(x + 1, y));
        clickOn("#brush-done");
    }

    @Test
    void fadingBringsTheInputBackAndCalmingSmoothsBothWithNoNewSolve() throws IOException {
        Picture input = open(new Psf.Disk(3));
        Picture whole = exported();
        String status = find("#status", Label.class).getText();

        dab("#fade", 50, 50);
        Picture faded = exported();
        assertThat(faded.crop(SPOT).plane(0))
                .isEqualTo(input.crop(SPOT).plane(0))
                .isNotEqualTo(whole.crop(SPOT).plane(0));
        assertThat(faded.crop(ELSEWHERE).plane(0))
                .isEqualTo(whole.crop(ELSEWHERE).plane(0));

        push(KeyCode.SHORTCUT, KeyCode.Z);
        dab("#calm", 50, 50);
        assertThat(Planes.deviation(exported().crop(SPOT).plane(0)))
                .isLessThan(0.9 * Planes.deviation(whole.crop(SPOT).plane(0)));
        assertThat(saved().settings().get(Option.CALM).at(50, 50)).isEqualTo(1);
        assertThat(saved().settings().get(Option.FADE).isNone()).isTrue();
        assertThat(find("#status", Label.class).getText()).isEqualTo(status);
    }

    @Test
    void paintingKeepsTheBlurThatWasFoundAndAFurtherAreaHasItsOwn() throws IOException {
        Picture input = open(null);
        waitForText("#blur-verdict", "Found: Out of focus");
        String radius = find("#radius", TextField.class).getText();
        dab("#paint", 50, 50);
        dab("#add-area", 130, 120);
        clickOn("#more-kinds").clickOn("Soft (Gaussian)");
        loadSettings(Areas.changed(
                saved().settings(),
                area -> area.psf() == null
                        ? area.toBuilder().psf(new Psf.Gaussian(1)).build()
                        : area));
        enter("#sigma", "1.5");

        assertThat(Areas.of(saved().settings()))
                .extracting(area -> area.psf().spec())
                .containsExactly("disk:" + radius, "gaussian:1.5");
        Picture result = exported();
        assertThat(Stream.of(SPOT, SPOT.moved(80, 70), SPOT.moved(80, 0))
                        .map(part -> Arrays.equals(
                                result.crop(part).plane(0), input.crop(part).plane(0))))
                .containsExactly(false, false, true);

        clickOn("#remove-area");
        assertThat(Areas.of(saved().settings())).hasSize(1);
    }

    @Test
    void aSnapshotStandsBesideTheNextTryAndIsSavedSwappedAndUndone() throws IOException {
        open(new Psf.Disk(3));
        clickOn("#snapshot");
        enter("#radius", "2");
        waitUntil(
                "it is drawn",
                () -> lookup("#left .picture-tag").queryLabeled().getText().equals("Snapshot"));
        assertThat(saved().snapshot().psf()).isEqualTo(new Psf.Disk(3));

        clickOn("#swap-snapshot");
        assertThat(saved())
                .extracting(
                        both -> both.settings().psf(), both -> both.snapshot().psf())
                .containsExactly(new Psf.Disk(3), new Psf.Disk(2));

        push(KeyCode.SHORTCUT, KeyCode.Z).push(KeyCode.SHORTCUT, KeyCode.Z).push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(saved().snapshot()).isNull();
        assertThat(lookup("#left").queryAll()).isEmpty();
    }
}
