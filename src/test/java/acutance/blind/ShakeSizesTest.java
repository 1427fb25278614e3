package acutance.blind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ShakeSizesTest {

    @Test
    void aSpreadSurprisesByItsFactorBeyondTheExpectedOnes() {
        ShakeSizes sizes = new ShakeSizes(60, 4, 6);
        assertThat(sizes.surprise(4)).isZero();
        assertThat(sizes.surprise(6)).isZero();
        assertThat(sizes.surprise(2)).isPositive().isCloseTo(sizes.surprise(12), within(1e-12));
        assertThat(sizes.surprise(1)).isGreaterThan(sizes.surprise(2));
        assertThat(ShakeSizes.upTo(60).surprise(0.5)).isZero();
    }

    @Test
    void theLimitIsTheLargestOddSizeThatFits() {
        assertThat(ShakeSizes.upTo(31).limit()).isEqualTo(31);
        assertThat(ShakeSizes.upTo(60).within(40.9).limit()).isEqualTo(39);
    }
}
