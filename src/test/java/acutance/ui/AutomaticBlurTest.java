package acutance.ui;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.restore.RestoreSettings;
import acutance.settings.SettingsFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class AutomaticBlurTest extends WindowFixture {
    /** A disk and a real lens both fit, and each has a field of its own. */
    private String radiusShown() {
        Stream<Node> ancestry = Stream.iterate(find("#radius", Node.class), Objects::nonNull, Node::getParent);
        return onWindowThread(() -> ancestry.allMatch(Node::isVisible)) ? "#radius" : "#reach";
    }

    @Test
    void theLinearLightThatWasFoundIsShownAndOutlivesEveryWayOfSettingTheBlur() throws IOException {
        openPicture(Scenes.write(Scenes.defocusedByALens(), folder.resolve("lens.png")));
        List<Runnable> ways = List.of(() -> enter(radiusShown(), "4"), () -> {
            clickOn("#compare-sizes");
            waitForText(".offer", "Out of focus");
            clickOn(".offer");
        });
        for (int way = 0; way < ways.size(); way++) {
            waitForText("#blur-verdict", "in linear light");
            ways.get(way).run();

            Path saved = folder.resolve(way + ".acutance");
            answer(saved);
            push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.S);
            waitForNotice("Saved " + saved.getFileName());
            RestoreSettings settings = SettingsFile.read(saved);
            assertThat(settings.psf()).as("way %d", way).isNotNull();
            assertThat(settings.linear()).as("way %d", way).isTrue();
            push(KeyCode.SHORTCUT, KeyCode.Z);
        }
    }

    @Test
    void exportingAPictureThatWasLeftAloneSaysSo() throws IOException {
        openPicture(Scenes.write(Scenes.blurred(24, 24), folder.resolve("tiny.png")));
        answer(folder.resolve("out.png"));
        push(KeyCode.SHORTCUT, KeyCode.S);

        waitForNotice("Exported out.png, but its blur is unclear, so it is left unchanged");
        waitForText("#status", "left unchanged");
        waitForText("#blur-verdict", "left unchanged");
        waitForText("#standing", "Left unchanged");
    }
}
