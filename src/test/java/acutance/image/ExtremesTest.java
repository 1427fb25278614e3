package acutance.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExtremesTest {
    private static final Picture PICTURE = Scenes.noise(11, 7, 1);

    private static float of(Extremes extremes, int left, int top, int right, int bottom) {
        var values = IntStream.range(0, 77)
                .filter(at -> at % 11 >= left && at % 11 <= right && at / 11 >= top && at / 11 <= bottom)
                .mapToDouble(at -> PICTURE.plane(0)[at])
                .summaryStatistics();
        return (float) (extremes == Extremes.MOST ? values.getMax() : values.getMin());
    }

    @ParameterizedTest
    @EnumSource(Extremes.class)
    void eachPixelGetsTheExtremeOfItsWindow(Extremes extremes) {
        float[] found = extremes.within(PICTURE, 3, 1).plane(0);

        for (int at = 0; at < 77; at++) {
            assertThat(found[at]).isEqualTo(of(extremes, at % 11 - 3, at / 11 - 1, at % 11 + 3, at / 11 + 1));
        }
    }

    @ParameterizedTest
    @EnumSource(Extremes.class)
    void theLastSquaresMayBeCutShort(Extremes extremes) {
        Picture found = extremes.inSquares(PICTURE, 3);

        assertThat(found.bounds()).isEqualTo(new Region(0, 0, 4, 3));
        for (int at = 0; at < 12; at++) {
            assertThat(found.plane(0)[at])
                    .isEqualTo(of(extremes, at % 4 * 3, at / 4 * 3, at % 4 * 3 + 2, at / 4 * 3 + 2));
        }
    }
}
