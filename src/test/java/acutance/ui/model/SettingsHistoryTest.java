package acutance.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import acutance.image.Region;
import acutance.restore.RestoreSettings;
import org.junit.jupiter.api.Test;

class SettingsHistoryTest {
    private long now;
    private final SettingsHistory history = new SettingsHistory(() -> now);

    @Test
    void oneDragIsOneStepAndAPauseBeginsAnother() {
        slideTo(2);
        slideTo(3);
        now += 5000;
        slideTo(4);

        history.undo();
        assertThat(history.get().strength()).isEqualTo(3);
        history.undo();
        assertThat(history.get().strength()).isEqualTo(1);
        assertThat(history.canUndo().get()).isFalse();
        history.redo();
        assertThat(history.get().strength()).isEqualTo(3);
    }

    @Test
    void aChangeAfterUndoDropsWhatWasUndone() {
        slideTo(2);
        history.undo();
        slideTo(5);

        assertThat(history.canRedo().get()).isFalse();
        history.undo();
        assertThat(history.get()).isEqualTo(RestoreSettings.DEFAULT);
    }

    @Test
    void aRefusedChangeLeavesNoStep() {
        assertThatIllegalArgumentException().isThrownBy(() -> history.change(settings -> settings.omega(2)));

        assertThat(history.canUndo().get()).isFalse();
    }

    @Test
    void undoOnANewPictureBringsBackTheLastSettingsWithoutTheirRegion() {
        history.change(settings -> settings.strength(3).blurRegion(new Region(0, 0, 9, 9)));
        history.restart(RestoreSettings.DEFAULT);
        history.undo();

        assertThat(history.get())
                .isEqualTo(RestoreSettings.DEFAULT.toBuilder().strength(3).build());
        assertThat(history.canUndo().get()).isFalse();
    }

    private void slideTo(double strength) {
        now += 20;
        history.slide("strength", settings -> settings.strength(strength));
    }
}
