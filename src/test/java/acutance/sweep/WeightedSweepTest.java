package acutance.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import acutance.blur.BlurOperator;
import acutance.blur.Boundary;
import acutance.blur.Kernel;
import acutance.blur.Psf;
import acutance.image.Picture;
import acutance.image.Region;
import acutance.image.Scenes;
import acutance.model.Bounds;
import acutance.numeric.RowLoops;
import acutance.numeric.Simd;
import acutance.parallel.Workers;
import acutance.solver.SweepResult;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The chain from the explicit matrices to the plain sweep to the fast one, with a weight on each datum. */
class WeightedSweepTest {
    private static final double BURNT = 0.7;
    private static final double OUTLIER = 0.2;

    static IntStream seeds() {
        return IntStream.range(0, 16);
    }

    private static Boundary boundary(int seed) {
        return seed % 2 == 0 ? Boundary.REPLICATE : Boundary.OPEN;
    }

    private static BitSet someOf(Picture picture, SplittableRandom random) {
        BitSet some = new BitSet();
        IntStream.range(0, picture.plane(0).length).forEach(at -> some.set(at, random.nextInt(6) == 0));
        return some;
    }

    private static PictureProblem problem(
            Kernel kernel, Picture data, Boundary boundary, DataWeights camera, Order order, int threads) {
        BlurOperator blur = new BlurOperator(kernel, data.width(), data.height(), boundary);
        return new PictureProblem(blur, data, data, camera, order, Simd.best(), Workers.of(threads));
    }

    /** From docs/method.md, for a grey picture in stored values. */
    private static double weight(double datum, double residual, boolean ignored) {
        double clipped = Math.min((datum - BURNT) / (0.6 * (1 - BURNT)), -residual / 1e-3);
        double belief = ignored ? 1e-3 : Math.max(1e-3, Math.min(1, 1 - clipped));
        return belief * belief / (1 + Math.pow(belief * residual / OUTLIER, 2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void naturalOrderIsProjectedSorOnTheExplicitWeightedEquations(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Kernel kernel = SweepTest.randomKernel(random);
        Picture data = Scenes.noise(random.nextInt(2, 18), random.nextInt(2, 10), seed);
        BitSet ignored = someOf(data, random);
        PictureProblem problem =
                problem(kernel, data, boundary(seed), new DataWeights(false, BURNT, 1, 1, ignored), Order.NATURAL, 1);
        problem.setCauchyScale(OUTLIER);
        problem.setEdgeWeights(0.02);
        ExplicitProblem explicit = new ExplicitProblem(kernel, data, boundary(seed));
        for (double omega : new double[] {1, 0.4, 1.7}) {
            float[] residual = explicit.residual();
            double[] weights = new double[residual.length];
            Arrays.setAll(weights, i -> weight(data.plane(0)[i], residual[i], ignored.get(i)));
            explicit.weighData(weights);
            explicit.addEvenWeights(0.02);
            SweepResult result = problem.sweep(omega);
            assertThat(new double[] {result.slope(), result.curvature(), result.step()})
                    .containsExactly(explicit.sweep(omega), within(3e-4));
        }
        assertThat(problem.unknowns().plane(0)).containsExactly(ExplicitProblem.floats(explicit.x), within(1e-4f));
        assertThat(problem.residual(data.bounds(), 1).plane(0)).containsExactly(explicit.residual(), within(2e-5f));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void underEvenWeightsTheFastSweepIsTheUnweightedOne(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Kernel kernel = SweepTest.randomKernel(random);
        Picture data = Scenes.leaves(random.nextInt(20, 50), random.nextInt(20, 60), 1, seed);

        PictureProblem weighted = problem(
                kernel, data, boundary(seed), new DataWeights(false, 0.999, 1, 1, new BitSet()), Order.SHUFFLED, 2);
        PictureProblem plain = problem(kernel, data, boundary(seed), null, Order.SHUFFLED, 2);
        weighted.setEdgeWeights(0.02);
        plain.setEdgeWeights(0.02);
        assertThat(weighted.sweep(1.3).slope()).isCloseTo(plain.sweep(1.3).slope(), withinPercentage(0.1));
        assertThat(weighted.unknowns().plane(0))
                .containsExactly(plain.unknowns().plane(0), within(2e-4f));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void underUnevenWeightsTheFastSweepReportsTrueWolfeSumsAndEndsAtTheSameMinimum(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Kernel kernel = SweepTest.randomKernel(random);
        Picture data = Scenes.leaves(random.nextInt(8, 18), random.nextInt(5, 10), 1, seed);
        BitSet ignored = someOf(data, random);
        PictureProblem problem =
                problem(kernel, data, boundary(seed), new DataWeights(false, 0.99, 1, 1, ignored), Order.SHUFFLED, 2);
        problem.setEdgeWeights(0.02);
        ExplicitProblem explicit = new ExplicitProblem(kernel, data, boundary(seed));
        explicit.weighData(IntStream.range(0, data.plane(0).length)
                .mapToDouble(i -> ignored.get(i) ? 1e-6 : 1)
                .toArray());
        explicit.addEvenWeights(0.02);

        SweepResult first = problem.sweep(1.2);
        assertThat(new double[] {first.slope(), first.curvature(), first.step()})
                .containsExactly(explicit.moveTo(problem.unknowns().plane(0)), within(5e-5));
        for (int sweep = 0; sweep < 150; sweep++) {
            problem.sweep(1.2);
            explicit.sweep(1.2);
        }
        assertThat(problem.unknowns().plane(0)).containsExactly(ExplicitProblem.floats(explicit.x), within(2e-4f));
    }

    @Test
    void coupledColoursEndWhereBrightnessAndColourSolvedApartDo() {
        Kernel kernel = new Psf.Disk(1.5).kernel();
        Picture data = Scenes.leaves(14, 11, 3, 1);
        PictureProblem problem = problem(
                kernel,
                data,
                Boundary.REPLICATE,
                new DataWeights(false, 0.99, 0.4, 3, new BitSet()),
                Order.SHUFFLED,
                2);
        problem.setEdgeWeights(0.02);
        problem.tieColours();
        IntStream.range(0, 300).forEach(sweep -> problem.sweep(1.2));

        // The problem is linear, so red is red smoothed as colour, with its mean's share smoothed as brightness
        // instead.
        float[] mean = new float[14 * 11];
        for (int i = 0; i < mean.length; i++) {
            mean[i] = (data.plane(0)[i] + data.plane(1)[i] + data.plane(2)[i]) / 3;
        }
        DMatrixRMaj red = minimum(kernel, data.plane(0), 0.02 * 3 / 0.4);
        CommonOps_DDRM.subtractEquals(red, minimum(kernel, mean, 0.02 * 3 / 0.4));
        CommonOps_DDRM.addEquals(red, minimum(kernel, mean, 0.02));
        assertThat(problem.unknowns().plane(0)).containsExactly(ExplicitProblem.floats(red), within(2e-4f));
    }

    private static DMatrixRMaj minimum(Kernel kernel, float[] data, double weight) {
        ExplicitProblem explicit = new ExplicitProblem(kernel, new Picture(14, 11, data), Boundary.REPLICATE);
        explicit.addEvenWeights(weight);
        CommonOps_DDRM.solve(explicit.a, explicit.b, explicit.x);
        return explicit.x;
    }

    @Test
    void aClippedTrailIsGatheredIntoALampBrighterThanTheDataSay() {
        Kernel kernel = new Kernel(5, 1, new double[] {1, 1, 6, 1, 1});
        float[] scene = new float[21 * 9];
        scene[4 * 21 + 10] = 4;
        float[] trail = new BlurOperator(kernel, 21, 9, Boundary.REPLICATE).apply(scene);
        RowLoops.limit(trail, 1);
        PictureProblem problem = problem(
                kernel,
                new Picture(21, 9, trail),
                Boundary.REPLICATE,
                new DataWeights(true, 0.9, 1, 1, new BitSet()),
                Order.SHUFFLED,
                1);
        problem.setBounds(Bounds.upTo(100), null);
        IntStream.range(0, 300).forEach(sweep -> problem.sweep(1));
        assertThat(problem.picture(new Region(0, 0, 21, 9), 1).plane(0)).containsExactly(scene, within(0.1f));
    }

    @Test
    void colourInLightIsTheSameOnAnyNumberOfThreads() {
        Picture data = Scenes.leaves(60, 130, 3, 1);
        DataWeights camera = new DataWeights(true, BURNT, 0.5, 3, someOf(data, new SplittableRandom(1)));
        List<List<Object>> runs = Stream.of(1, 3)
                .map(threads -> {
                    PictureProblem problem =
                            problem(new Psf.Disk(3).kernel(), data, Boundary.OPEN, camera, Order.SHUFFLED, threads);
                    problem.setCauchyScale(OUTLIER);
                    problem.tieColours();
                    problem.updateIrlsWeights(1e-4, 0.02);
                    return List.<Object>of(
                            problem.sweep(1),
                            problem.sweep(1.3),
                            Arrays.toString(problem.unknowns().plane(2)));
                })
                .toList();
        assertThat(runs.get(1)).isEqualTo(runs.get(0));
    }
}
