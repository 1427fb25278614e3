package acutance.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.io.PictureFile;
import acutance.restore.Plan;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FirstLookTest {
    private static final Picture PICTURE = Scenes.leaves(160, 120, 1, 1);
    private static final Document DOCUMENT = Document.of("test.png", null, PictureFile.of(PICTURE));

    private final WindowThread window = new WindowThread();
    private final FirstLook firstLook = new FirstLook(window);
    private final List<Run> shown = new ArrayList<>();

    private RestoreSettings look(double radius) {
        RestoreSettings settings =
                RestoreSettings.DEFAULT.toBuilder().psf(new Psf.Disk(radius)).build();
        Plan plan = new Restorer().plan(PICTURE, settings);
        firstLook.make(DOCUMENT, settings, plan, shown::add);
        return settings;
    }

    @Test
    void itIsASmallCopyThatCannotPassForTheResult() throws InterruptedException {
        look(4);
        window.runUntil(() -> !shown.isEmpty());

        assertThat(shown.get(0).isProvisional()).isTrue();
        assertThat(shown.get(0).isWhole()).isFalse();
        assertThat(shown.get(0).reduction()).isEqualTo(2);
    }

    @Test
    void oneInTheMakingIsNotBegunAgain() throws InterruptedException {
        RestoreSettings settings = look(4);
        List<Run> again = new ArrayList<>();
        firstLook.make(DOCUMENT, settings, new Restorer().plan(PICTURE, settings), again::add);
        window.runUntil(() -> shown.size() + again.size() > 0);

        assertThat(shown).hasSize(1);
        assertThat(again).isEmpty();
    }

    @Test
    void onlyTheLatestIsShown() throws InterruptedException {
        look(4);
        RestoreSettings latest = look(6);
        window.runUntil(() -> !shown.isEmpty());

        assertThat(shown).extracting(Run::settings).containsExactly(latest);
    }
}
