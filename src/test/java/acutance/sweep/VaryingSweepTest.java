package acutance.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import acutance.blur.BlurOperator;
import acutance.blur.Boundary;
import acutance.blur.Kernel;
import acutance.blur.KernelGrid;
import acutance.blur.Roll;
import acutance.blur.Softening;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.numeric.Simd;
import acutance.operator.Grid;
import acutance.operator.PlainDataTerm;
import acutance.operator.RowWork;
import acutance.operator.VaryingDataTerm;
import acutance.parallel.Workers;
import acutance.solver.SweepResult;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The chain from the explicit matrices to the plain sweep to the fast one, with a blur that varies. */
class VaryingSweepTest {
    private static final DataWeights TRUSTING = new DataWeights(false, 0.9999, 1, 1, new BitSet());

    private static final int SEPARABLE = 8;

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    /** Four unrelated kernels of 5 x 3, on the frame's corners. From seed 8 on they are separable. */
    private static List<Kernel> corners(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        if (seed >= SEPARABLE) {
            return Stream.generate(() -> {
                        double[] factors = random.doubles(8, 0.1, 1).toArray();
                        return new Kernel(
                                5,
                                3,
                                IntStream.range(0, 15)
                                        .mapToDouble(at -> factors[at % 5] * factors[5 + at / 5])
                                        .toArray());
                    })
                    .limit(4)
                    .toList();
        }
        return Stream.generate(() -> new Kernel(
                        5, 3, random.doubles(15).map(tap -> tap < 0.4 ? 0 : tap).toArray()))
                .limit(4)
                .toList();
    }

    private static KernelGrid grid(List<Kernel> corners, Picture data) {
        return new KernelGrid(
                new KernelGrid.Nodes(2, 0, data.width()), new KernelGrid.Nodes(2, 0, data.height()), corners);
    }

    /** Strips are 15 pixels wide here, and the first begins 5 left of the frame. */
    private static double blended(int seed, Picture data, int x, int y, ToDoubleFunction<Kernel> tap) {
        double[] taps = corners(seed).stream().mapToDouble(tap).toArray();
        int strip = (x + 5) / 15;
        double u = Math.min(1, (strip * 15 + 2.5) / data.width());
        double v = (double) Math.max(0, Math.min(data.height() - 1, y)) / data.height();
        return (1 - v) * ((1 - u) * taps[0] + u * taps[1]) + v * ((1 - u) * taps[2] + u * taps[3]);
    }

    private static ExplicitProblem explicit(int seed, Picture data) {
        ExplicitProblem explicit = new ExplicitProblem(
                corners(seed).get(0),
                (x, y, i, j) -> seed < SEPARABLE
                        ? blended(seed, data, x, y, kernel -> kernel.tap(i, j))
                        : blended(
                                        seed,
                                        data,
                                        x,
                                        y - (j - 1),
                                        kernel -> IntStream.range(0, 3)
                                                .mapToDouble(row -> kernel.tap(i, row))
                                                .sum())
                                * blended(
                                        seed,
                                        data,
                                        x,
                                        y,
                                        kernel -> IntStream.range(0, 5)
                                                .mapToDouble(column -> kernel.tap(column, j))
                                                .sum()),
                data,
                Boundary.OPEN);
        explicit.addEvenWeights(0.02);
        return explicit;
    }

    private static PictureProblem problem(KernelGrid kernels, Picture data, Order order, Simd simd, int threads) {
        PictureProblem problem =
                PictureProblem.varying(kernels, data, data, TRUSTING, order, simd, Workers.of(threads));
        problem.setEdgeWeights(0.02);
        return problem;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void naturalOrderIsProjectedSorOnTheExplicitEquations(int seed) {
        Picture data = Scenes.leaves(30 + seed, 7, 1, seed);
        PictureProblem problem = problem(grid(corners(seed), data), data, Order.NATURAL, Simd.best(), 1);
        ExplicitProblem explicit = explicit(seed, data);
        for (double omega : new double[] {1, 0.4, 1.7}) {
            SweepResult result = problem.sweep(omega);
            assertThat(new double[] {result.slope(), result.curvature(), result.step()})
                    .containsExactly(explicit.sweep(omega), within(3e-4));
        }
        assertThat(problem.residual(data.bounds(), 1).plane(0)).containsExactly(explicit.residual(), within(2e-5f));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theFastSweepReportsTrueWolfeSumsAndEndsAtTheSameMinimum(int seed) {
        Picture data = Scenes.leaves(30 + seed, 7, 1, seed);
        PictureProblem problem = problem(
                grid(corners(seed), data), data, Order.SHUFFLED, seed % 2 == 0 ? Simd.best() : Simd.scalar(), 2);
        ExplicitProblem explicit = explicit(seed, data);
        SweepResult first = problem.sweep(1.2);
        assertThat(new double[] {first.slope(), first.curvature(), first.step()})
                .containsExactly(explicit.moveTo(problem.unknowns().plane(0)), within(1e-4));
        for (int sweep = 0; sweep < 100; sweep++) {
            problem.sweep(1.2);
            explicit.sweep(1.2);
        }
        assertThat(problem.unknowns().plane(0)).containsExactly(ExplicitProblem.floats(explicit.x), within(2e-4f));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void gatherAndNormsAreThoseOfTheColumnsInAFrameOfSeveralCells(int seed) {
        Picture data = Scenes.noise(260 + 20 * seed, 30, seed);
        KernelGrid kernels = KernelGrid.of(
                seed < SEPARABLE
                        ? new Roll(List.of(new Roll.Pose(-2, 1, -3, 1), new Roll.Pose(1, 0, seed, 2)))
                        : new Softening(false, 0.6, 0.1 * seed, 1, 2, 3),
                data.bounds());
        BlurOperator outline = new BlurOperator(kernels.typical(), data.width(), data.height(), Boundary.OPEN);
        VaryingDataTerm fast =
                new VaryingDataTerm(kernels, outline.across(), outline.down(), Simd.best(), Workers.of(2));
        assertThat(fast.operator.firstPass() != null).isEqualTo(seed >= SEPARABLE);
        Grid grid = fast.grid;
        PlainDataTerm plain = new PlainDataTerm(fast.operator, grid);
        float[] residual = grid.newPlane();
        IntStream.range(0, data.height())
                .forEach(y -> grid.write(residual, 0, y, data.plane(0), y * data.width(), data.width()));
        RowWork expected = new RowWork(grid, residual, residual, 1);
        RowWork work = new RowWork(grid, residual, residual, 1);
        for (int y = grid.down.first(); y <= grid.down.last(); y += 5) {
            plain.gather(residual, y, expected);
            fast.gather(residual, y, work);
            assertThat(work.descent).containsExactly(expected.descent, within(1e-5f));
            assertThat(fast.band(y).gram().norms).containsExactly(plain.band(y).gram().norms, within(1e-5f));
        }
    }

    @Test
    void anEvenSceneShowsNoSeam() {
        float[] grey = new float[300 * 60];
        Arrays.fill(grey, 0.5f);
        Picture data = new Picture(300, 60, grey);
        PictureProblem problem = problem(
                KernelGrid.of(new Softening(false, 0.5, 0, 0, 3, 3), data.bounds()),
                data,
                Order.SHUFFLED,
                Simd.best(),
                2);
        problem.sweep(1);
        assertThat(problem.picture(data.bounds(), 1).plane(0)).containsExactly(grey, within(1e-4f));
    }

    @Test
    void theResultIsTheSameOnAnyNumberOfThreads() {
        Picture data = Scenes.leaves(90, 130, 1, 1);
        List<float[]> results = Stream.of(1, 3)
                .map(threads -> {
                    PictureProblem problem =
                            problem(grid(corners(1), data), data, Order.SHUFFLED, Simd.best(), threads);
                    problem.sweep(1.2);
                    return problem.unknowns().plane(0);
                })
                .toList();
        assertThat(results.get(1)).containsExactly(results.get(0));
    }
}
