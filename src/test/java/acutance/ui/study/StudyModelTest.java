package acutance.ui.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import acutance.experiment.Outcome;
import acutance.experiment.study.Study;
import acutance.image.Scenes;
import acutance.io.PictureFile;
import acutance.ui.model.Document;
import acutance.ui.model.Notices;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The test's own thread stands in for the window's. */
@Timeout(120)
class StudyModelTest {
    private final BlockingQueue<Runnable> window = new LinkedBlockingQueue<>();
    private final Notices notices = new Notices();
    private final StudyModel model = new StudyModel(window::add, notices);

    @Test
    void theLineupHoldsOneToSixDifferentRuns() {
        Lineup lineup = model.lineup();
        for (int i = 0; i < 5; i++) {
            lineup.add(lineup.spareFixed());
        }
        assertThat(lineup.choices()).hasSize(6).doesNotHaveDuplicates();
        assertThatIllegalArgumentException().isThrownBy(() -> lineup.setOmega(1, 1));
        for (int i = 0; i < 9; i++) {
            lineup.remove(0);
        }
        assertThat(lineup.choices()).hasSize(1);
    }

    @Test
    void aRunPlaysPausesStepsAndReplays() throws InterruptedException {
        model.choose(Study.PAPER);
        model.setPage(Page.ONE_RUN);
        open(24);
        until(() -> !model.isSolving());
        assertThat(model.shown()).extracting(Outcome::sweeps).containsExactly(0);

        model.advance(2);
        model.seek(model.sweep() + 1);
        model.advance(5);
        assertThat(model.shown()).extracting(Outcome::sweeps).containsExactly(3);
        assertThat(Commentary.of(model)).startsWith("APSOR, sweep 3: the Armijo test fails");

        model.play();
        model.advance(1000);
        assertThat(model.sweep()).isEqualTo(50);
        assertThat(model.isPlaying()).isFalse();
        model.play();
        assertThat(model.sweep()).isZero();
        assertThat(model.isPlaying()).isTrue();
    }

    @Test
    void stopKeepsTheRunsSoFar() throws InterruptedException {
        runEndlessly();
        model.stop();
        until(() -> !model.isSolving());
        assertThat(model.outcomes()).hasSize(5).allMatch(run -> run.sweeps() == model.lastSweep() && run.sweeps() > 0);
        assertThat(notices.all()).isEmpty();
    }

    @Test
    void anotherPictureEndsTheOldRoundWhoseReportsAreIgnored() throws InterruptedException {
        runEndlessly();
        model.select(4);
        open(20);
        model.choose(Study.NOISE);
        assertThat(model.isCurrent()).isFalse();
        until(() -> !model.isSolving());
        assertThat(model.report().problem().input().width()).isEqualTo(20);
        assertThat(model.outcomes()).extracting(Outcome::sweeps).containsExactly(100, 100, 100);
        assertThat(model.selected()).isZero();
        assertThat(notices.all()).isEmpty();
    }

    @Test
    void aRefusalIsShownAndLeavesNoRunsOfOtherSettings() throws InterruptedException {
        open(24);
        until(() -> !model.isSolving());
        model.change(settings -> settings.noise(0.0).strength(0.001));
        until(() -> !model.isSolving());
        assertThat(model.outcomes()).isEmpty();
        assertThat(notices.all().get(0).text()).contains("minimum was not found");
    }

    private void runEndlessly() throws InterruptedException {
        model.choose(Study.PAPER);
        model.change(settings -> settings.sweeps(Integer.MAX_VALUE));
        open(24);
        until(() -> model.lastSweep() > 0);
    }

    private void open(int side) {
        model.open(Document.of("leaves.png", null, PictureFile.of(Scenes.leaves(side, side, 3, 1))));
    }

    private void until(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            window.take().run();
        }
    }
}
