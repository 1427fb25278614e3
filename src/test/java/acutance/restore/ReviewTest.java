package acutance.restore;

import acutance.identify.ArtefactCheck;
import acutance.identify.BlurQuery;
import acutance.identify.TestRestoration;
import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.estimate.BlurEstimate;
import acutance.estimate.BlurEstimate.Verdict;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.parallel.Workers;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ReviewTest {
    private static final Psf DISK = new Psf.Disk(4);
    private static final Psf WRONG = new Psf.Motion(41, 0);
    private static final Picture BLURRED =
            Photo.of(Scenes.leaves(200, 180, 1, 3), DISK, 0.01).blurred();
    private static final TestRestoration TRIAL = new TestRestoration(BLURRED, BLURRED.bounds(), Workers.allCores());

    private static Measurements found(Psf psf) {
        BlurQuery query =
                BlurQuery.of(RestoreSettings.DEFAULT.toBuilder().psf(psf).build());
        return new Planner(BLURRED, query, Workers.allCores(), progress -> {})
                .measure()
                .withNoise(0.01)
                .found(new BlurEstimate(psf, List.of(), Verdict.FOUND), List.of());
    }

    @Test
    void theRightBlurPassesUnchanged() {
        Measurements found = found(DISK);

        assertThat(new ArtefactCheck(TRIAL, false, true).of(found, Optional::empty)).isSameAs(found);
    }

    @Test
    void tooLittleSmoothingIsRaisedToAboutTheTrueNoise() {
        Measurements reviewed = new ArtefactCheck(TRIAL, false, true).of(found(DISK).withNoise(0.002), Optional::empty);

        assertThat(reviewed.statistics().noise()).isBetween(0.006, 0.02);
        assertThat(reviewed.note()).endsWith("so it is smoothed more");
    }

    @Test
    void aHopelessBlurGivesWayToARunnerUpThatPasses() {
        Measurements reviewed = new ArtefactCheck(TRIAL, false, true).of(found(WRONG), () -> Optional.of(found(DISK)));

        assertThat(reviewed.psf()).isEqualTo(DISK);
        assertThat(reviewed.note()).endsWith("so the runner-up is used");
    }

    @Test
    void withNoRunnerUpItIsOnlySuggestedUnlessItsKindWasAskedFor() {
        Measurements reviewed = new ArtefactCheck(TRIAL, false, true).of(found(WRONG), Optional::empty);

        assertThat(new Plan(RestoreSettings.DEFAULT, reviewed).sweeps()).isZero();
        assertThat(reviewed.estimate().runnersUp()).containsExactly(WRONG);
        assertThat(new ArtefactCheck(TRIAL, false, false)
                        .of(found(WRONG), Optional::empty)
                        .psf())
                .isEqualTo(WRONG);
    }
}
