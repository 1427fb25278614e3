package acutance.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import acutance.blur.BlurOperator;
import acutance.blur.Boundary;
import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.image.Scenes;
import acutance.model.Bounds;
import acutance.numeric.ScalarSimd;
import acutance.numeric.Simd;
import acutance.operator.DataTerm;
import acutance.operator.Grid;
import acutance.operator.LowRankBlur;
import acutance.operator.PlainDataTerm;
import acutance.operator.RowBlur;
import acutance.operator.TapBlur;
import acutance.operator.UniformDataTerm;
import acutance.parallel.Workers;
import acutance.solver.SweepResult;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
    /** Odd, even and lopsided, from a single tap to wider than the small pictures. */
    static Kernel randomKernel(SplittableRandom random) {
        int width = random.nextInt(1, 8);
        int height = random.nextInt(1, 8);
        return new Kernel(
                width, height, random.doubles((long) width * height, 0.1, 1).toArray());
    }

    private static PictureProblem problem(
            Kernel kernel, Picture data, Boundary boundary, Order order, Simd simd, int threads) {
        BlurOperator blur = new BlurOperator(kernel, data.width(), data.height(), boundary);
        return new PictureProblem(blur, data, data, null, order, simd, Workers.of(threads));
    }

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    @Test
    void theVectorPathIsTheOneThatRuns() {
        assertThat(Simd.fallbackReason()).isEmpty();
        assertThat(Simd.best()).isNotInstanceOf(ScalarSimd.class);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void naturalOrderIsProjectedSorOnTheExplicitNormalEquations(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Kernel kernel = randomKernel(random);
        Boundary boundary = seed % 2 == 0 ? Boundary.REPLICATE : Boundary.OPEN;
        Picture data = Scenes.noise(random.nextInt(1, 18), random.nextInt(1, 10), seed);
        PictureProblem problem = problem(kernel, data, boundary, Order.NATURAL, Simd.best(), 1);
        ExplicitProblem explicit = new ExplicitProblem(kernel, data, boundary);
        if (seed % 3 > 0) {
            Picture anchor = Scenes.noise(explicit.columns, explicit.rows, seed + 1);
            problem.setEdgeWeights(0.02);
            problem.anchor(anchor, 0.03);
            problem.shift(0.01);
            explicit.addEvenWeights(0.02);
            explicit.addAnchor(anchor.plane(0), 0.03);
            explicit.addAnchor(new float[anchor.plane(0).length], 0.01);
        }
        for (double omega : new double[] {1, 0.4, 1.7}) {
            SweepResult result = problem.sweep(omega);
            assertThat(new double[] {result.slope(), result.curvature(), result.step()})
                    .containsExactly(explicit.sweep(omega), within(2e-4));
        }
        assertThat(problem.unknowns().plane(0)).containsExactly(ExplicitProblem.floats(explicit.x), within(1e-4f));
        assertThat(problem.residual(data.bounds(), 1).plane(0)).containsExactly(explicit.residual(), within(1e-5f));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theFastSweepIsThePlainSweepInItsOwnOrderForAnyKernel(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Picture data = Scenes.noise(random.nextInt(1, 50), random.nextInt(1, 60), seed);
        assertFastMatchesPlain(randomKernel(random), data, seed % 2 == 0 ? Boundary.REPLICATE : Boundary.OPEN);
    }

    /** Between them: separable, low rank, runs and sparse taps; one vector of lanes and many; a kernel beyond the picture. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gaussian:2 | 70 | 60",
                "gaussian:1 | 1300 | 5",
                "gaussian:3 | 4 | 3",
                "gaussian:5,4.8,30 | 40 | 9",
                "disk:6 | 70 | 40",
                "disk:5 | 600 | 3",
                "disk:7.3 | 5 | 5",
                "motion:15,30 | 60 | 60",
                "motion:20,0 | 50 | 9",
                "motion:9,90 | 20 | 30"
            })
    void theFastSweepIsThePlainSweepForEachKindOfBlur(String psf, int width, int height) {
        for (Boundary boundary : Boundary.values()) {
            assertFastMatchesPlain(Psf.parse(psf).kernel(), Scenes.noise(width, height, 1), boundary);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"gaussian:2 | true", "gaussian:5,4.8,30 | true", "disk:6 | false", "motion:15,30 | false"})
    void aKernelIsAppliedInItsCheapestForm(String psf, boolean lowRank) {
        Kernel kernel = Psf.parse(psf).kernel();
        BlurOperator blur = new BlurOperator(kernel, 9, 9, Boundary.OPEN);
        assertThat(RowBlur.of(kernel, new Grid(blur.across(), blur.down()), Simd.best()))
                .isInstanceOf(lowRank ? LowRankBlur.class : TapBlur.class);
    }

    /** The corners of the frame have only {@link CutGrams}, so the steps differ from the plain sweep's. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"disk:25 | 30 | 24", "motion:70,20 | 90 | 20", "motion:70,80 | 20 | 90"})
    void aVeryWideKernelReachesThePlainSweepsSolution(String psf, int width, int height) {
        for (Boundary boundary : Boundary.values()) {
            Picture data = Scenes.leaves(width, height, 1, 1);
            PictureProblem fast = problem(Psf.parse(psf).kernel(), data, boundary, Order.SHUFFLED, Simd.best(), 2);
            PictureProblem plain = problem(Psf.parse(psf).kernel(), data, boundary, Order.NATURAL, Simd.best(), 1);
            for (PictureProblem problem : List.of(fast, plain)) {
                problem.anchor(
                        Scenes.noise(
                                problem.unknowns().width(), problem.unknowns().height(), 7),
                        0.5);
                for (int sweep = 0; sweep < 40; sweep++) {
                    problem.sweep(0.5);
                }
            }

            assertThat(fast.unknowns().plane(0))
                    .containsExactly(plain.unknowns().plane(0), within(2e-3f));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"disk:30", "motion:70,5", "motion:70,60"})
    void aVeryWideKernelLowersTheObjectiveWithHardlyAnyPrior(String psf) {
        for (Boundary boundary : Boundary.values()) {
            PictureProblem problem = problem(
                    Psf.parse(psf).kernel(), Scenes.leaves(150, 100, 1, 1), boundary, Order.SHUFFLED, Simd.best(), 2);
            problem.setEdgeWeights(1e-5);
            double objective = problem.sweep(1).objective();
            for (int sweep = 0; sweep < 15; sweep++) {
                double next = problem.sweep(1.3).objective();
                assertThat(next).isLessThan(objective);
                objective = next;
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theForwardProductIsTheExplicitMatrixTimesX(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Kernel kernel = randomKernel(random);
        Boundary boundary = seed % 2 == 0 ? Boundary.REPLICATE : Boundary.OPEN;
        Picture data = Scenes.noise(random.nextInt(1, 18), random.nextInt(1, 10), seed);
        ExplicitProblem explicit = new ExplicitProblem(kernel, data, boundary);
        explicit.sweep(1);

        assertThat(new BlurOperator(kernel, data.width(), data.height(), boundary)
                        .apply(ExplicitProblem.floats(explicit.x)))
                .containsExactly(
                        ExplicitProblem.floats(CommonOps_DDRM.mult(explicit.blur, explicit.x, null)), within(1e-5f));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void extrapolatingMovesOnAndKeepsTheResidualTrueAndTheNextSweepEndsInTheBox(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Kernel kernel = randomKernel(random);
        Boundary boundary = seed % 2 == 0 ? Boundary.REPLICATE : Boundary.OPEN;
        Picture data = Scenes.noise(random.nextInt(1, 50), random.nextInt(1, 60), seed);
        PictureProblem problem = problem(kernel, data, boundary, Order.SHUFFLED, Simd.best(), 2);
        float[] before = problem.unknowns().plane(0);
        problem.extrapolate(0.8);
        problem.sweep(1);
        float[] x = problem.unknowns().plane(0);
        problem.extrapolate(0.8);

        for (int i = 0; i < x.length; i++) {
            x[i] += 0.8f * (x[i] - before[i]);
        }
        float[] residual = new BlurOperator(kernel, data.width(), data.height(), boundary).apply(x);
        for (int i = 0; i < residual.length; i++) {
            residual[i] = data.plane(0)[i] - residual[i];
        }
        assertThat(problem.unknowns().plane(0)).containsExactly(x, within(1e-6f));
        assertThat(problem.residual(data.bounds(), 1).plane(0)).containsExactly(residual, within(2e-5f));
        problem.sweep(1);
        for (float value : problem.unknowns().plane(0)) {
            assertThat(value).isBetween(0f, 1f);
        }
    }

    @ParameterizedTest
    @EnumSource(Order.class)
    void withTheCeilingRaisedALightBrighterThanWhiteIsGatheredBackIntoItsPoint(Order order) {
        Kernel kernel = new Psf.Motion(5, 0).kernel();
        float[] scene = new float[21 * 9];
        scene[4 * 21 + 10] = 3;
        Picture data = new Picture(21, 9, new BlurOperator(kernel, 21, 9, Boundary.REPLICATE).apply(scene));
        for (Simd simd : List.of(Simd.best(), Simd.scalar())) {
            PictureProblem problem = problem(kernel, data, Boundary.REPLICATE, order, simd, 1);
            problem.setBounds(Bounds.upTo(4), null);
            for (int sweep = 0; sweep < 100; sweep++) {
                problem.extrapolate(0.5);
                problem.sweep(1);
            }
            assertThat(problem.unknowns().plane(0)).containsExactly(scene, within(0.01f));
        }
    }

    private static void assertFastMatchesPlain(Kernel kernel, Picture data, Boundary boundary) {
        PictureProblem plain = withPriors(problem(kernel, data, boundary, Order.NATURAL, Simd.scalar(), 1));
        Grid grid = plain.grid;
        BlurOperator blur = new BlurOperator(kernel, data.width(), data.height(), boundary);
        PlainSweep sweep = new PlainSweep(new PlainDataTerm(blur, grid), Workers.of(1));
        float[] steps = grid.newPlane();
        double[] objectiveChange = new double[1];
        Shuffle shuffle = new Shuffle(grid, 1);
        for (int turn = 0; turn < 2; turn++) {
            for (int band = turn; band < shuffle.bands(); band += 2) {
                shuffle.visit(band, (y, phases) -> {
                    for (int phase : phases) {
                        for (int x = grid.across.first(); x <= grid.across.last(); x++) {
                            if (grid.column(x) / grid.lanes == phase) {
                                objectiveChange[0] +=
                                        sweep.relax(new Quadratic(plain.channels[0], plain.penalty), x, y, 1.3, steps);
                            }
                        }
                    }
                });
            }
        }
        List<DataTerm> terms = new ArrayList<>(List.of(
                new UniformDataTerm(kernel, grid, Simd.best()), new UniformDataTerm(kernel, grid, Simd.scalar())));
        if (kernel.width() * kernel.height() < 200) {
            terms.add(new PlainDataTerm(blur, grid));
        }
        for (DataTerm term : terms) {
            PictureProblem fast =
                    withPriors(new PictureProblem(term, blur, data, data, null, Order.SHUFFLED, Workers.of(2)));
            SweepResult result = fast.sweep(1.3);
            assertThat(fast.unknowns().plane(0))
                    .containsExactly(plain.unknowns().plane(0), within(2e-4f));
            assertThat(fast.residual(data.bounds(), 1).plane(0))
                    .containsExactly(plain.residual(data.bounds(), 1).plane(0), within(5e-5f));
            assertThat(result.slope() + result.curvature() / 2).isCloseTo(objectiveChange[0], withinPercentage(0.1));
        }
    }

    private static PictureProblem withPriors(PictureProblem problem) {
        Picture unknowns = problem.unknowns();
        problem.updateIrlsWeights(0.002, 0.05);
        problem.anchor(Scenes.noise(unknowns.width(), unknowns.height(), 7), 0.01);
        problem.shift(0.005);
        return problem;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theObjectiveNeverRisesAndFallsByWhatTheWolfeTermsSay(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Picture data = Scenes.leaves(40, 50, 1 + 2 * (seed % 2), seed);
        PictureProblem problem = problem(
                randomKernel(random),
                data,
                seed / 2 % 2 == 0 ? Boundary.REPLICATE : Boundary.OPEN,
                seed / 4 % 2 == 0 ? Order.SHUFFLED : Order.NATURAL,
                Simd.best(),
                2);
        problem.updateIrlsWeights(1e-4, 0.02);
        double objective = problem.sweep(1).objective();
        for (int sweep = 0; sweep < 6; sweep++) {
            SweepResult result = problem.sweep(random.nextDouble(0.05, 1.95));
            assertThat(result.objective()).isLessThanOrEqualTo(objective * (1 + 1e-6));
            assertThat(result.objective() - objective)
                    .isCloseTo(result.slope() + result.curvature() / 2, within(1e-5 * objective));
            objective = result.objective();
        }
    }

    @Test
    void edgeWeightsFollowTheirFormula() {
        Picture data = Scenes.leaves(45, 40, 3, 2);
        PictureProblem problem =
                problem(new Psf.Disk(2).kernel(), data, Boundary.REPLICATE, Order.SHUFFLED, Simd.best(), 2);
        problem.updateIrlsWeights(0.3, 0.02);
        for (int y = 1; y < 38; y++) {
            for (int x = 1; x < 43; x++) {
                int pixel = problem.grid.row(y) + problem.grid.column(x);
                assertThat((double) problem.penalty.right[pixel])
                        .isCloseTo(weight(data, y * 45 + x, 1, 45), withinPercentage(0.01));
                assertThat((double) problem.penalty.down[pixel])
                        .isCloseTo(weight(data, y * 45 + x, 45, 1), withinPercentage(0.01));
            }
        }
    }

    private static double weight(Picture data, int pixel, int along, int beside) {
        double energy = 0;
        for (int channel = 0; channel < 3; channel++) {
            for (int i = -1; i <= 1; i++) {
                for (int j = -1; j <= 1; j++) {
                    int at = pixel + i * along + j * beside;
                    energy += Math.pow(data.plane(channel)[at + along] - data.plane(channel)[at], 2)
                            * (i == 0 ? 2 : 1)
                            / 36;
                }
            }
        }
        return 0.3 / Math.pow(energy + 0.02 * 0.02, 0.75);
    }

    @Test
    void theLeastDiagonalIsTheLeastSquaredColumnNorm() {
        Kernel kernel = randomKernel(new SplittableRandom(3));
        Picture data = Scenes.noise(12, 11, 1);
        ExplicitProblem explicit = new ExplicitProblem(kernel, data, Boundary.REPLICATE);
        double least = IntStream.range(0, 132)
                .mapToDouble(i -> explicit.a.get(i, i))
                .min()
                .orElseThrow();
        assertThat(problem(kernel, data, Boundary.REPLICATE, Order.SHUFFLED, Simd.best(), 1)
                        .leastDiagonal())
                .isCloseTo(least, withinPercentage(0.001));
    }
}
