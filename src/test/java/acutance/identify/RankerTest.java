package acutance.identify;

import static org.assertj.core.api.Assertions.assertThat;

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
}
