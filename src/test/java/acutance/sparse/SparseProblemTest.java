package acutance.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.ejml.dense.row.CommonOps_DDRM.dot;
import static org.ejml.dense.row.CommonOps_DDRM.mult;
import static org.ejml.dense.row.CommonOps_DDRM.multTransA;
import static org.ejml.dense.row.CommonOps_DDRM.subtract;
import static org.ejml.dense.row.NormOps_DDRM.normF;

import acutance.solver.Method;
import acutance.solver.Phase;
import acutance.solver.SolverSettings;
import acutance.solver.Stop;
import acutance.solver.SweepReport;
import acutance.solver.WolfeRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SparseProblemTest {
    private static final double[][] PAPER_A = {{2, -1, 0.5}, {-1, 2, -1}, {0.5, -1, 2}};
    private static final double[] PAPER_B = {2, -2, 2};
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    static Stream<Method> methods() {
        return Stream.of(
                new Method.Psor(0.5),
                new Method.Psor(1.9),
                new Method.Apsor(WolfeRule.PAPER),
                new Method.Freezing(WolfeRule.PAPER),
                new Method.Shifted(WolfeRule.PAPER));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void solvesThePapersThreeByThreeExample(Method method) {
        Solution solution = SparseProblem.quadratic(sparse(PAPER_A), PAPER_B).solve(settings(method));
        assertThat(solution.converged()).isTrue();
        assertThat(solution.x()).containsExactly(new double[] {0.8, 0, 0.8}, within(1e-9));
        assertThat(solution.objective()).isCloseTo(-1.6, within(1e-9));
        assertThat(solution.kktResidual()).isLessThan(1e-9);
    }

    @Test
    void projectingOnlyAfterTheSweepCyclesAsThePaperWarns() {
        double omega = 1.9;
        double[] first = sweepThenProject(PAPER_A, PAPER_B, new double[3], omega);
        double third = omega / 2 * (2 - 1.5 * omega + omega * omega / 2);
        assertThat(first).containsExactly(new double[] {omega, 0, third}, within(1e-12));
        assertThat(sweepThenProject(PAPER_A, PAPER_B, first, omega)).containsExactly(0, 0, 0);
    }

    @Test
    void thePapersTwoByTwoExampleNeedsAnotherRightHandSide() {
        double[][] a = {{2, -1}, {-1, 2}};
        assertThat(SparseProblem.quadratic(sparse(a), new double[] {1, 1})
                        .solve()
                        .x())
                .containsExactly(new double[] {1, 1}, within(1e-9));

        // The limit that the paper states for the faulty variant belongs to this b.
        double[] b = {-3, 3};
        assertThat(SparseProblem.quadratic(sparse(a), b).solve().x())
                .containsExactly(new double[] {0, 1.5}, within(1e-9));
        double omega = 1.2;
        double[] x = {0, 1.5};
        for (int sweep = 0; sweep < 100; sweep++) {
            x = sweepThenProject(a, b, x, omega);
        }
        assertThat(x).containsExactly(new double[] {0, 3 * (2 - omega) / (4 - omega)}, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void bothFormsFollowTheListingOfAlgorithmThree(long seed) {
        Random random = new Random(seed);
        DMatrixRMaj c = RandomMatrices_DDRM.rectangle(9, 7, -1, 1, random);
        DMatrixRMaj d = RandomMatrices_DDRM.rectangle(9, 1, -1, 3, random);
        DMatrixRMaj a = multTransA(c, c, null);
        DMatrixRMaj b = multTransA(c, d, null);
        List<SweepReport> quadratic = history(SparseProblem.quadratic(sparse(a.get2DData()), b.data), 8);
        List<SweepReport> normal = history(SparseProblem.leastSquares(sparse(c.get2DData()), d.data), 8);
        ToDoubleFunction<DMatrixRMaj> objective = x -> dot(x, mult(a, x, null)) / 2 - dot(x, b);
        UnaryOperator<DMatrixRMaj> gradient = x -> subtract(mult(a, x, null), b, null);

        DMatrixRMaj x = new DMatrixRMaj(7, 1);
        double h = 2;
        for (int k = 0; k < 8; k++) {
            double omega = 2 * h / (2 + h);
            DMatrixRMaj next = x.copy();
            for (int i = 0; i < 7; i++) {
                double others = mult(a, next, null).get(i) - a.get(i, i) * next.get(i);
                next.set(i, Math.max(0, (1 - omega) * x.get(i) + omega * (b.get(i) - others) / a.get(i, i)));
            }
            DMatrixRMaj step = subtract(next, x, null);
            for (SweepReport report : List.of(quadratic.get(k), normal.get(k))) {
                assertThat(report.omega()).isCloseTo(omega, within(1e-12));
                assertThat(report.step()).isCloseTo(normF(step), within(1e-12));
            }
            assertThat(quadratic.get(k).objective()).isCloseTo(objective.applyAsDouble(next), within(1e-12));
            DMatrixRMaj misfit = subtract(mult(c, next, null), d, null);
            assertThat(normal.get(k).residual()).isCloseTo(normF(misfit) / normF(d), within(1e-12));
            double slope = dot(gradient.apply(x), step);
            boolean armijo = objective.applyAsDouble(next) <= objective.applyAsDouble(x) + 0.89 * slope;
            h *= !armijo ? 0.85 : 0.95 * slope <= dot(gradient.apply(next), step) ? 1.15 : 1.4;
            x = next;
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void findsAPlantedMinimumInAnyBoxInEitherOrder(Method method) {
        Random random = new Random(5);
        for (int trial = 0; trial < 20; trial++) {
            int size = 1 + random.nextInt(12);
            DMatrixRMaj root = RandomMatrices_DDRM.rectangle(size + 3, size, -1, 1, random);
            DMatrixRMaj a = multTransA(root, root, null);
            double[] x = random.doubles(size, -2, 2).toArray();
            double[] b = mult(a, new DMatrixRMaj(x), null).data;
            double[] lower = new double[size];
            double[] upper = new double[size];
            for (int i = 0; i < size; i++) {
                int pressed = random.nextInt(3) - 1;
                lower[i] = pressed < 0 ? x[i] : -INFINITY;
                upper[i] = pressed > 0 ? x[i] : x[i] + 1;
                b[i] += pressed * random.nextDouble();
            }
            SparseProblem problem =
                    SparseProblem.quadratic(sparse(a.get2DData()), b).withBounds(lower, upper);
            assertThat(problem.solve(settings(method)).x()).containsExactly(x, within(1e-7));
            assertThat(problem.withShuffledOrder(trial).solve(settings(method)).x())
                    .containsExactly(x, within(1e-7));
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void solvesASemidefiniteProblem(Method method) {
        double[][] ring = {{2, -1, -1}, {-1, 2, -1}, {-1, -1, 2}};
        Solution solution =
                SparseProblem.quadratic(sparse(ring), new double[] {3, 0, -3}).solve(settings(method));
        double[] x = solution.x();
        assertThat(solution.converged()).isTrue();
        assertThat(new double[] {x[0] - x[1], x[1] - x[2]}).containsExactly(new double[] {1, 1}, within(1e-8));
    }

    @Test
    void theShiftedStartSolvesTheShiftedProblemFirstAndCountsItsSweeps() {
        List<Double> shifted = new ArrayList<>();
        Solution solution = SparseProblem.quadratic(sparse(new double[][] {{4, 0}, {0, 2}}), new double[] {12, 2})
                .solve(
                        settings(new Method.Shifted(WolfeRule.PAPER)),
                        (report, x) -> report.phase() != Phase.SHIFTED || shifted.add(x.get(0)));
        assertThat(shifted).containsExactly(2.0, 2.0);
        assertThat(solution.x()).containsExactly(3, 1);
        assertThat(solution.sweeps()).isEqualTo(4);
    }

    @Test
    void theKktResidualCountsOnlyWhatNoBoundHoldsBack() {
        // At 0 the gradient is −b = (−2, 2, −2), and the bound holds the middle entry.
        assertThat(SparseProblem.quadratic(sparse(PAPER_A), PAPER_B).kktResidual(new double[3]))
                .isCloseTo(Math.sqrt(8.0 / 12), within(1e-15));
    }

    @Test
    void aZeroColumnStaysAtItsStart() {
        SparseProblem problem =
                SparseProblem.leastSquares(sparse(new double[][] {{1, 0}, {1, 0}}), new double[] {1, 3});
        assertThat(problem.withStart(new double[] {0, 5}).solve().x()).containsExactly(2, 5);
    }

    @Test
    void aProblemWithNoMinimumIsNeverCalledConverged() {
        Solution solution = SparseProblem.quadratic(sparse(new double[][] {{1, -1}, {-1, 1}}), new double[] {1, 1})
                .solve();
        assertThat(solution.stop()).isEqualTo(Stop.SWEEP_LIMIT);
        assertThat(solution.kktResidual()).isGreaterThan(0.1);
    }

    @Test
    void theMonitorCanCancel() {
        Solution solution = SparseProblem.quadratic(sparse(PAPER_A), PAPER_B)
                .solve(SparseProblem.DEFAULT_SETTINGS, (report, x) -> report.sweep() < 2);
        assertThat(solution.stop()).isEqualTo(Stop.CANCELLED);
        assertThat(solution.sweeps()).isEqualTo(2);
    }

    @Test
    void takesAMatrixWhoseAreaOverflowsAnInt() {
        int size = 70_000;
        Solution solution = SparseProblem.quadratic(CommonOps_DSCC.identity(size), Vectors.filled(size, 3))
                .solve();
        assertThat(solution.x()[size - 1]).isEqualTo(3);
    }

    @Test
    void refusesWhatItCannotSolve() {
        double[] ones = {1, 1};
        refused(new double[][] {{1, 0, 0}, {0, 1, 0}}, ones, "2 x 3 but must be square");
        refused(PAPER_A, ones, "3 x 3 but b has 2 entries");
        refused(new double[][] {{2, 1}, {0, 2}}, ones, "not symmetric");
        refused(new double[][] {{2, 0}, {0, 0}}, ones, "A(2,2) is 0.0");
        refused(new double[][] {{2, 0}, {0, INFINITY}}, ones, "A(2,2) is Infinity");
        refused(PAPER_A, new double[] {1, Double.NaN, 1}, "entry 2 of b is NaN");
        refused(new double[][] {{1, 2}, {2, 1}}, ones, "not positive semidefinite");
        refused(
                new double[][] {{1, -.8, -.8}, {-.8, 1, -.8}, {-.8, -.8, 1}},
                new double[] {1, 1, 1},
                "curves downwards");
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> SparseProblem.quadratic(sparse(PAPER_A), PAPER_B).withBounds(1, 0))
                .withMessageContaining("no number lies between");
    }

    private static void refused(double[][] a, double[] b, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SparseProblem.quadratic(sparse(a), b).solve())
                .withMessageContaining(cause);
    }

    /** The variant that the paper warns against: one unbounded SOR sweep, and only then the projection. */
    private static double[] sweepThenProject(double[][] a, double[] b, double[] x, double omega) {
        double[] free = SparseProblem.quadratic(sparse(a), b)
                .withBounds(-INFINITY, INFINITY)
                .withStart(x)
                .solve(new SolverSettings(new Method.Psor(omega), 1, 0))
                .x();
        return Arrays.stream(free).map(value -> Math.max(0, value)).toArray();
    }

    private static List<SweepReport> history(SparseProblem problem, int sweeps) {
        List<SweepReport> history = new ArrayList<>();
        problem.solve(
                new SolverSettings(new Method.Apsor(WolfeRule.PAPER), sweeps, 0), (report, x) -> history.add(report));
        return history;
    }

    private static SolverSettings settings(Method method) {
        return new SolverSettings(method, 100_000, 1e-11);
    }

    private static DMatrixSparseCSC sparse(double[][] rows) {
        return DConvertMatrixStruct.convert(new DMatrixRMaj(rows), (DMatrixSparseCSC) null, 0);
    }
}
