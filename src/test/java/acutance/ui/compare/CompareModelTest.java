package acutance.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import acutance.blur.Psf;
import acutance.experiment.Outcome;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.image.Scenes;
import acutance.io.PictureFile;
import acutance.restore.Plan;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.ui.compare.Round.Kind;
import acutance.ui.model.Document;
import acutance.ui.model.Notices;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The test's own thread stands in for the window's. */
@Timeout(120)
class CompareModelTest {
    private final BlockingQueue<Runnable> window = new LinkedBlockingQueue<>();
    private final Notices notices = new Notices();
    private final ObjectProperty<Document> document = new SimpleObjectProperty<>(open(Scenes.leaves(48, 40, 1, 1)));
    private final ObjectProperty<RestoreSettings> settings = new SimpleObjectProperty<>(sweeps(4));
    private final ObjectProperty<Plan> plan = new SimpleObjectProperty<>();
    private final CompareModel model = new CompareModel(window::add, notices, document, settings, plan);

    @Test
    void whatWasMeasuredAlreadyIsUsedUntilTheBlurChanges() throws InterruptedException {
        // Measured on a far noisier picture, so that a plan made from it can be told from a fresh one.
        plan.set(new Restorer().plan(Scenes.noise(48, 40, 1), sweeps(9)));

        model.start();
        until(() -> model.running() == null);
        assertThat(model.round(Kind.COMPARISON).plan().noise())
                .isEqualTo(plan.get().noise());
        assertThat(model.round(Kind.COMPARISON).sweeps()).isEqualTo(4);

        settings.set(sweeps(4).toBuilder().psf(new Psf.Gaussian(1.1)).build());
        model.start();
        until(() -> model.running() == null);
        assertThat(model.round(Kind.COMPARISON).plan().noise())
                .isLessThan(plan.get().noise() / 2);
    }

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
    void resultsStayThroughAdoptionAndAreFlaggedWhenTheProblemChanges() throws InterruptedException {
        model.start();
        until(() -> model.running() == null);
        Round round = model.round(Kind.COMPARISON);
        assertThat(round.outcomes()).extracting(Outcome::sweeps).containsExactly(4, 4, 4, 4);

        settings.set(round.settingsOf(round.outcomes().get(1)));
        assertThat(Status.of(model)).startsWith("Finished at sweep 4");
        settings.set(sweeps(5));
        assertThat(Status.of(model)).startsWith("The settings have changed");
        model.lineup().setOmega(1, 0.5);
        assertThat(model.round(Kind.COMPARISON)).isNull();
    }

    @Test
    void aComparisonGoesASweepAtATimeAndCanBeLookedBackOn() throws InterruptedException {
        model.step();
        until(() -> model.running().sweeps() == 1);
        model.step();
        until(() -> model.running().sweeps() == 2);
        model.setPaused(false);
        until(() -> model.running() == null);
        model.lookAt(2);

        assertThat(model.round(Kind.COMPARISON).sweeps()).isEqualTo(4);
        assertThat(model.shownOutcomes(Kind.COMPARISON))
                .extracting(Outcome::sweeps)
                .containsOnly(2);
        assertThat(model.round(Kind.COMPARISON).timeline.pictures(2).get(0).plane(0))
                .containsExactly(
                        new Restorer()
                                .restore(document.get().picture(), sweeps(2))
                                .plane(0),
                        within(1e-4f));
    }

    @Test
    void stopKeepsTheRunsSoFar() throws InterruptedException {
        settings.set(sweeps(Integer.MAX_VALUE));
        model.start();
        until(() -> model.running().sweeps() > 0);
        model.stop();
        until(() -> model.running() == null);
        Round round = model.round(Kind.COMPARISON);
        assertThat(round.outcomes()).allMatch(run -> run.sweeps() >= Math.max(1, round.sweeps() - 1));
        assertThat(Status.of(model)).startsWith("Stopped at sweep");
    }

    @Test
    void anotherPictureEndsTheOldRoundWhoseReportsAreIgnored() throws InterruptedException {
        settings.set(sweeps(Integer.MAX_VALUE));
        model.chooseRegion(new Region(30, 20, 18, 20));
        model.start();
        until(() -> model.running().sweeps() > 0);

        document.set(open(Scenes.leaves(20, 20, 3, 2)));
        assertThat(model.round(Kind.COMPARISON)).isNull();
        settings.set(sweeps(2));
        model.start();
        until(() -> model.running() == null);
        assertThat(model.round(Kind.COMPARISON).region).isEqualTo(new Region(0, 0, 20, 20));
        assertThat(model.round(Kind.COMPARISON).sweeps()).isEqualTo(2);
        assertThat(notices.all()).isEmpty();
    }

    @Test
    void aLargePictureIsOfferedInPartUntilTheUserChooses() {
        Region part = new Region(1, 2, 30, 30);
        model.suggestRegion(part);
        assertThat(model.region()).isNull();
        document.set(open(new Picture(1200, 1000, new float[1_200_000])));
        model.suggestRegion(part);
        assertThat(model.region()).isEqualTo(part);
        model.chooseRegion(null);
        model.suggestRegion(part);
        assertThat(model.region()).isNull();
    }

    @Test
    void aRefusalIsShownAndLeavesNoRound() throws InterruptedException {
        settings.set(sweeps(0));
        model.start();
        until(() -> model.running() == null);
        assertThat(model.round(Kind.COMPARISON)).isNull();
        assertThat(notices.all().get(0).text()).contains("nothing to compare");
    }

    private void until(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            window.take().run();
        }
    }

    private static Document open(Picture picture) {
        return Document.of("leaves.png", null, PictureFile.of(picture));
    }

    private static RestoreSettings sweeps(int count) {
        return RestoreSettings.DEFAULT.toBuilder()
                .psf(new Psf.Gaussian(1))
                .sweeps(count)
                .tolerance(0.0)
                .build();
    }
}
