package acutance.identify;

import static org.assertj.core.api.Assertions.assertThat;

import acutance.blind.Candidate;
import acutance.blur.Psf;
import acutance.model.Encoding;
import java.util.List;
import org.junit.jupiter.api.Test;

class RankerTest {
    @Test
    void aDoubtfulPathIsWorthTryingOnlyInAPictureThatIsShaken() {
        Ranker.Rating doubtful = new Ranker.Rating(1, 0.3);
        assertThat(doubtful.isTrusted()).isFalse();
        assertThat(doubtful.worth(0.1)).isNegative();
        assertThat(doubtful.worth(1)).isPositive();
    }

    @Test
    void oneThatPromisesNothingNeverIs() {
        assertThat(new Ranker.Rating(0, 0.05).worth(1)).isNegative();
    }

    @Test
    void aDoubtfulPathNeedsEvidenceAsWellAsTheMapsWord() {
        assertThat(doubtful(new Psf.Motion(9, 0), 0.6).isUsable(1)).isTrue();
        assertThat(doubtful(new Psf.Motion(9, 0), 0.01).isUsable(1)).isFalse();
        assertThat(doubtful(new Psf.Disk(3), 0.6).isUsable(1)).isFalse();
    }

    private static Ranking.Rated doubtful(Psf psf, double evidence) {
        return new Ranking.Rated(
                new Candidate(psf, null, Encoding.STORED, evidence, 0, 0, List.of()), new Ranker.Rating(1, 0.3));
    }
}
