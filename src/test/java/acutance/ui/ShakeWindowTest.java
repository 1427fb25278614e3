package acutance.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Kernel;
import acutance.blur.Shakes;
import acutance.io.PsfFiles;
import acutance.restore.Photo;
import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ShakeWindowTest extends WindowFixture {
    private Path shaken(int side) throws IOException {
        Photo photo = Photo.of(acutance.image.Scenes.leaves(side, side, 1, 5), Shakes.hook(15), 0.004);
        return Scenes.write(photo.blurred(), folder.resolve("shaken.png"));
    }

    @Test
    void aShakeIsFoundTurnedAndSavedAndItsSizeGoesIntoTheSettings() throws IOException {
        openPicture(shaken(200));
        waitForText("#blur-verdict", "Found: Camera shake");
        Kernel found = savedKernel("found.txt");
        assertThat(Shakes.likeness(found, Shakes.hook(15).kernel())).isGreaterThan(0.8);

        clickOn("#turn-psf");
        assertThat(savedKernel("turned.txt")).isEqualTo(found.turned());

        clickOn("#kind-shake");
        enter("#shake-size", "25");
        Path saved = folder.resolve("a.acutance");
        answer(saved);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.S);
        waitForNotice("Saved a.acutance");
        assertThat(saved).content(UTF_8).contains("psf = shake:25\n", "turn-psf = yes\n");
    }

    private Kernel savedKernel(String name) throws IOException {
        answer(folder.resolve(name));
        clickOn("#save-psf");
        waitForNotice("Saved " + name);
        return PsfFiles.read(folder.resolve(name)).kernel();
    }
}
