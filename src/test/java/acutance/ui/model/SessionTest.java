package acutance.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.blur.Shakes;
import acutance.estimate.BlurEstimate;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.io.PictureFile;
import acutance.restore.Option;
import acutance.restore.Photo;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.solver.Stop;
import acutance.ui.Scenes;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SessionTest {
    private static final Picture PICTURE = Scenes.blurred(80, 60);
    private static final Region PART = new Region(20, 10, 40, 30);
    private static final RestoreSettings BRIEF = RestoreSettings.DEFAULT.toBuilder()
            .psf(new Psf.Gaussian(2))
            .sweeps(3)
            .build();
    private static final RestoreSettings ENDLESS =
            BRIEF.toBuilder().sweeps(Integer.MAX_VALUE).tolerance(0.0).build();

    private final WindowThread window = new WindowThread();
    private final Notices notices = new Notices();
    private final Session session = new Session(window, notices);
    private final List<Run> exported = new ArrayList<>();

    @BeforeEach
    void open() {
        session.open(document(PICTURE), BRIEF);
    }

    @AfterEach
    void close() {
        session.close();
    }

    @Test
    void aPreviewIsNeverHandedOnAsTheResult() throws InterruptedException {
        session.preview(PART);
        finish();
        assertThat(session.status()).isEqualTo(ResultStatus.PREVIEW);
        assertThat(session.hasUnexportedResult()).isFalse();

        session.withResult(exported::add);
        assertThat(exported).isEmpty();
        finish();

        assertThat(session.status()).isEqualTo(ResultStatus.RESULT);
        assertThat(exported.get(0).restoration().picture().plane(0)).isEqualTo(restored(BRIEF));
    }

    @Test
    void deblurShowsAFirstBlurThatWasFoundBeforeItWasPressed() throws InterruptedException {
        Picture shaken = Photo.of(acutance.image.Scenes.leaves(240, 240, 1, 3), Shakes.hook(15), 0.004)
                .blurred();
        session.open(document(shaken), RestoreSettings.DEFAULT);
        window.runUntil(() -> session.findings().firstPlan().isPresent());
        // The search's later reports are dropped, so for the window it goes on.
        window.hearOnly("acutance-first-look");
        session.deblur();
        window.runUntil(() -> session.status() != ResultStatus.INPUT);

        assertThat(session.shownProperty().get().isProvisional()).isTrue();
    }

    @Test
    void stopEndsTheSearchAtOnceAndDeblurStartsItAgain() throws InterruptedException {
        session.open(document(PICTURE), RestoreSettings.DEFAULT);
        assertThat(session.busyProperty().get()).isTrue();

        session.stop();
        assertThat(session.busyProperty().get()).isFalse();
        assertThat(session.findings().isStopped()).isTrue();

        session.deblur();
        finish();
        assertThat(session.findings().isStopped()).isFalse();
        assertThat(session.findings().estimate()).isPresent();
        assertThat(notices.all()).isEmpty();
    }

    @Test
    void aResultGoesOutOfDateWithItsSettingsAndComesBackOnUndo() throws InterruptedException {
        session.deblur();
        finish();
        Run first = session.shownProperty().get();

        session.settings().change(settings -> settings.strength(2));
        assertThat(session.status()).isEqualTo(ResultStatus.OUTDATED);
        session.preview(PART);
        finish();
        session.settings().undo();
        session.preview(PART);

        assertThat(session.runningProperty().get()).isNull();
        assertThat(session.status()).isEqualTo(ResultStatus.RESULT);
        assertThat(session.shownProperty().get()).isSameAs(first);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void reusingTheFoundBlurGivesThePictureThatFindingItAgainWould(boolean blurredInLight) throws Exception {
        Picture picture = blurredInLight ? Scenes.defocusedByALens() : Scenes.photograph();
        session.open(document(picture), BRIEF.toBuilder().psf(null).build());
        window.runUntil(() -> !session.findings().isPlanning());
        assertThat(session.findings().estimate().orElseThrow().verdict()).isEqualTo(BlurEstimate.Verdict.FOUND);
        assertThat(session.findings().isLinear()).isEqualTo(blurredInLight);

        session.settings().change(settings -> settings.strength(2));
        session.withResult(exported::add);
        finish();

        assertThat(exported.get(0).restoration().picture().plane(0))
                .isEqualTo(new Restorer()
                        .restore(picture, session.settings().get())
                        .plane(0));
    }

    @Test
    void stopKeepsThePictureSoFarAndRecordsHowFarItGot() throws InterruptedException {
        startEndless();
        session.stop();
        finish();
        session.withResult(exported::add);

        Run run = exported.get(0);
        assertThat(session.status()).isEqualTo(ResultStatus.STOPPED);
        assertThat(run.restoration().picture().plane(0)).isNotEqualTo(PICTURE.plane(0));
        assertThat(run.restoration().settingsReached().orElseThrow().sweeps())
                .isEqualTo(run.restoration().history().size());
    }

    @Test
    void aLongRunGoesOnWhenASettingChangesUntilDeblurIsPressedAgain() throws InterruptedException {
        Run first = startEndless();
        session.settings().set(BRIEF);
        session.preview(PART);

        assertThat(session.runningProperty().get()).isSameAs(first);
        assertThat(session.isFinishingEarlierRun()).isTrue();

        session.withResult(exported::add);
        finish();
        assertThat(exported.get(0).restoration().picture().plane(0)).isEqualTo(restored(BRIEF));
    }

    @Test
    void anOverviewIsOnlyAPreviewAndZoomingInSolvesAtFullSize() throws InterruptedException {
        session.preview(PICTURE.bounds(), 2);
        finish();
        assertThat(session.status()).isEqualTo(ResultStatus.PREVIEW);

        session.preview(PART);
        finish();
        assertThat(session.shownProperty().get().region()).isEqualTo(PART);
    }

    @Test
    void theAmountChangesWithoutAnotherSolve() throws InterruptedException {
        session.deblur();
        finish();
        session.settings().change(settings -> settings.set(Option.AMOUNT, 0.5));

        assertThat(session.status()).isEqualTo(ResultStatus.RESULT);
    }

    @Test
    void stoppingBeforeThePictureHasImprovedKeepsNothing() {
        session.deblur();
        session.stop();

        assertThat(session.shownProperty().get()).isNull();
        assertThat(session.status()).isEqualTo(ResultStatus.INPUT);
    }

    @Test
    void deblurStraightAfterStopBeginsAgain() throws InterruptedException {
        Run first = startEndless();
        session.stop();
        session.deblur();
        window.runUntil(() -> session.shownProperty().get() != first);

        assertThat(first.restoration().stop()).contains(Stop.CANCELLED);
        assertThat(session.status()).isEqualTo(ResultStatus.SOLVING);
        assertThat(session.shownProperty().get().history().get(0).report().sweep())
                .isEqualTo(1);
    }

    @Test
    void openingAnotherPictureEndsTheRunAndForgetsIt() throws InterruptedException {
        Run first = startEndless();
        assertThat(session.hasUnexportedResult()).isTrue();
        session.open(document(Scenes.blurred(40, 30)), BRIEF);
        window.runUntil(() -> !session.findings().isPlanning());

        assertThat(first.restoration().stop()).contains(Stop.CANCELLED);
        assertThat(session.status()).isEqualTo(ResultStatus.INPUT);
        assertThat(session.hasUnexportedResult()).isFalse();
    }

    @Test
    void stoppingAnExportThatIsStillSolvingExportsNothingAndSaysSo() throws InterruptedException {
        startEndless();
        session.withResult(exported::add);
        session.stop();
        finish();

        assertThat(exported).isEmpty();
        assertThat(notices.all()).singleElement().asString().contains("nothing was exported");
    }

    @Test
    void aRefusalBecomesAnErrorAndLeavesNoRun() throws InterruptedException {
        session.settings().change(settings -> settings.psf(null).blurRegion(new Region(500, 500, 64, 64)));
        session.deblur();
        finish();

        assertThat(session.status()).isEqualTo(ResultStatus.INPUT);
        assertThat(notices.all()).singleElement().asString().contains("ERROR", "outside");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void whateverCameBeforeTheResultIsTheWholePictureUnderTheCurrentSettings(int seed) throws InterruptedException {
        Random random = new Random(seed);
        for (int step = 0; step < 25; step++) {
            switch (random.nextInt(6)) {
                case 0 -> session.settings().change(settings -> settings.strength(1 + random.nextInt(3)));
                case 1 -> session.settings().undo();
                case 2 -> session.preview(PART);
                case 3 -> session.deblur();
                case 4 ->
                    session.withResult(run -> {
                        assertThat(run.isWhole()).isTrue();
                        assertThat(run.settings()).isEqualTo(session.settings().get());
                    });
                default -> finish();
            }
        }
        session.withResult(exported::add);
        finish();

        assertThat(exported.get(0).restoration().picture().plane(0))
                .isEqualTo(restored(session.settings().get()));
    }

    private Run startEndless() throws InterruptedException {
        session.settings().set(ENDLESS);
        session.deblur();
        window.runUntil(() -> session.status() == ResultStatus.SOLVING);
        return session.runningProperty().get();
    }

    private void finish() throws InterruptedException {
        window.runUntil(() -> session.runningProperty().get() == null);
    }

    private static float[] restored(RestoreSettings settings) {
        return new Restorer().restore(PICTURE, settings).plane(0);
    }

    private static Document document(Picture picture) {
        return Document.of("test.png", null, PictureFile.of(picture));
    }
}
