package acutance.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FloodFillTest {
    private static final String ROWS = "##..#" + "..#.#" + "....." + "#.#..";

    private static boolean isInk(int at) {
        return ROWS.charAt(at) == '#';
    }

    @Test
    void itCrossesCornersAndGapsUpToItsReachButNeverWrapsRound() {
        assertThat(new FloodFill(5, 4).from(0, 1, FloodFillTest::isInk)).containsExactlyInAnyOrder(0, 1, 7);
        assertThat(new FloodFill(5, 4).from(9, 1, FloodFillTest::isInk)).containsExactlyInAnyOrder(4, 9);
        assertThat(new FloodFill(5, 4).from(0, 2, FloodFillTest::isInk))
                .containsExactlyInAnyOrder(0, 1, 7, 4, 9, 15, 17);
    }

    @Test
    void itStopsAfterItsStepsAndGivesUpBeyondItsSize() {
        FloodFill flood = new FloodFill(9, 9);
        List<Integer> pixels = flood.from(40, 1, at -> false);

        assertThat(flood.grow(pixels, 1, at -> true, 2, 100)).isTrue();
        assertThat(pixels).hasSize(25);
        assertThat(flood.grow(pixels, 1, at -> true, 2, 60)).isFalse();
    }
}
