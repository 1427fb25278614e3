package acutance.denoise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Scenes;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GroupFilterTest {
    /** Thirty-two patches of 4 x 4, side by side. */
    private static final Picture STRIP = Scenes.leaves(128, 4, 1, 1);

    /** As on a processor with wide vectors. */
    private static final class OnlyLarge extends SmallMatrices {
        private final SmallMatrices plain = new ScalarMatrices();

        @Override
        boolean fits(int columns) {
            return columns % 32 == 0;
        }

        @Override
        void multiply(
                float[] product, float[] a, int rowStep, int columnStep, float[] b, int rows, int inner, int columns) {
            plain.multiply(product, a, rowStep, columnStep, b, rows, inner, columns);
        }

        @Override
        void eliminate(float[] matrix, int size, float[] column, float[] pivotRow) {
            plain.eliminate(matrix, size, column, pivotRow);
        }
    }

    private static float[] filtered(SmallMatrices matrices) {
        float[][] sums = new float[1][128 * 4];
        int[] members = IntStream.range(0, 32).map(k -> 4 * k).toArray();
        new GroupFilter(new Patches(128, 4, 4), 1, matrices).apply(STRIP, members, 0.03, sums, new float[128 * 4]);
        return sums[0];
    }

    @Test
    void eitherGramMatrixGivesTheSameGroup() {
        float[] expected = filtered(new OnlyLarge());

        assertThat(filtered(new ScalarMatrices())).containsExactly(expected, within(1e-3f));
        assertThat(filtered(SmallMatrices.best())).containsExactly(expected, within(1e-3f));
        assertThat(Quality.psnr(new Picture(128, 4, expected), STRIP)).isBetween(20.0, 45.0);
    }
}
