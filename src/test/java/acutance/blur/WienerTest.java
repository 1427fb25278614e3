package acutance.blur;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WienerTest {
    @ParameterizedTest
    @CsvSource({"0.1,0,0.004", "0.3,-0.2,0.02", "0,0.6,0.1", "1,0.4,0.3", "2,2,0.02"})
    void aWaveGetsTheGainOfTheFormula(double across, double down, double allowance) {
        double sigma = 2;
        double weight = 0.02;
        double blur = Math.exp(-sigma * sigma * (across * across + down * down) / 2);
        double gradient = 4 - 2 * Math.cos(across) - 2 * Math.cos(down);
        Kernel filter = Wiener.kernel(new Psf.Gaussian(sigma).kernel(), weight);
        double gain = 0;
        for (int j = 0; j < filter.height(); j++) {
            for (int i = 0; i < filter.width(); i++) {
                int x = i - filter.width() / 2;
                int y = j - filter.height() / 2;
                gain += filter.tap(i, j) * Math.cos(across * x + down * y);
            }
        }
        assertThat(gain).isCloseTo(blur / (blur * blur + weight * gradient), within(allowance));
    }

    @Test
    void aShiftIsUndoneByTheOppositeOne() {
        Kernel filter = Wiener.kernel(new Kernel(3, 1, new double[] {0, 0, 1}), 1e-6);
        assertThat(filter.tap(filter.width() / 2 - 1, filter.height() / 2)).isCloseTo(1, within(1e-3));
    }
}
