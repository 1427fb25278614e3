package acutance.identify;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blur.Psf;
import acutance.estimate.BlurEstimate.Verdict;
import acutance.image.Mask;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.model.Encoding;
import acutance.observe.Observation;
import acutance.parallel.Workers;
import acutance.restore.Photo;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ArtefactCheckTest {
    private static final Psf DISK = new Psf.Disk(4);
    private static final Psf WRONG = new Psf.Motion(41, 0);
    private static final Picture BLURRED =
            Photo.of(Scenes.leaves(200, 180, 1, 3), DISK, 0.01).blurred();
    private static final TestRestoration TEST = new TestRestoration(BLURRED, BLURRED.bounds(), Workers.allCores());
    private static final ArtefactCheck CHECK = new ArtefactCheck(TEST, false, true);
    private static final ArtefactCheck KEEPING = new ArtefactCheck(TEST, false, false);

    private static Identification found(Psf psf, double noise) {
        Observation seen = new Observation(
                BLURRED, new Observation.Request(false, Encoding.STORED, true, Mask.NONE), Workers.allCores());
        return Identification.found(
                seen.model(psf, null, Encoding.STORED).withSigma(noise), Verdict.FOUND, List.of(), List.of());
    }

    @Test
    void theRightBlurPassesUnchanged() {
        Identification found = found(DISK, 0.01);
        assertThat(CHECK.of(found, Optional::empty)).isSameAs(found);
    }

    @Test
    void aFaultThatSmoothingWouldHideIsNotedAndLeftToThePrior() {
        Identification checked = CHECK.of(found(DISK, 0.002), Optional::empty);
        assertThat(checked.model().noise().sigma()).isEqualTo(0.002);
        assertThat(checked.note()).isEqualTo("the fit is uncertain");
    }

    @Test
    void aHopelessBlurGivesWayToARunnerUpThatPasses() {
        Identification checked = CHECK.of(found(WRONG, 0.01), () -> Optional.of(found(DISK, 0.01)));
        assertThat(checked.model().blur().psf()).isEqualTo(DISK);
        assertThat(checked.note()).endsWith("so the runner-up is used");
    }

    @Test
    void withNoRunnerUpItIsOnlySuggestedUnlessItsKindWasAskedFor() {
        Identification checked = CHECK.of(found(WRONG, 0.01), Optional::empty);
        assertThat(checked.estimate().verdict()).isEqualTo(Verdict.UNSURE);
        assertThat(checked.estimate().runnersUp()).containsExactly(WRONG);
        assertThat(KEEPING.of(found(WRONG, 0.01), Optional::empty)
                        .model()
                        .blur()
                        .psf())
                .isEqualTo(WRONG);
    }
}
