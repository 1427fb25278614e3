package acutance.blind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.solver.SweepResult;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelProblemTest {
    /** A is the autocorrelation of a random patch, so it is positive definite. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void aSweepIsProjectedSorOnTheExplicitMatrixAndReportsItsWolfeTerms(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int width = random.nextInt(1, 22);
        int height = random.nextInt(1, 5);
        int count = width * height;
        KernelEstimate patch = new KernelEstimate(
                0, 0, width, height, floats(random.doubles(count, -1, 1).toArray()));
        KernelEstimate offsets = patch.convolved(patch.turned());
        double[] k = random.doubles(count, -1, 1).map(tap -> Math.max(0, tap)).toArray();
        double[] b = random.doubles(count, -2, 2).toArray();
        double[][] a = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                a[i][j] = offsets.at(patch.x(i) - patch.x(j), patch.y(i) - patch.y(j));
            }
        }
        KernelProblem problem = new KernelProblem(
                offsets.taps,
                floats(IntStream.range(0, count)
                        .mapToDouble(i -> b[i] - dot(a[i], k))
                        .toArray()),
                patch.withTaps(floats(k)),
                0.1);
        for (int i = 0; i < count; i++) {
            a[i][i] *= 1.1;
        }

        for (double omega : new double[] {1, 0.4, 1.7}) {
            double before = objective(a, b, k);
            for (int i = 0; i < count; i++) {
                k[i] = Math.max(0, k[i] + omega * (b[i] - dot(a[i], k)) / a[i][i]);
            }
            SweepResult result = problem.sweep(omega);

            assertThat(problem.taps()).containsExactly(floats(k), within(1e-4f));
            assertThat(result.objective()).isCloseTo(objective(a, b, k), within(2e-3));
            assertThat(result.slope() + result.curvature() / 2).isCloseTo(objective(a, b, k) - before, within(2e-3));
        }
    }

    private static double objective(double[][] a, double[] b, double[] k) {
        return IntStream.range(0, k.length)
                .mapToDouble(i -> k[i] * (dot(a[i], k) / 2 - b[i]))
                .sum();
    }

    private static double dot(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] * other[i])
                .sum();
    }

    private static float[] floats(double[] values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }
}
