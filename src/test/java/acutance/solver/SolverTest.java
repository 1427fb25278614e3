package acutance.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverTest {
    private static final OmegaRule RISING = (omega, sweep) -> omega + 0.01;

    /** Reports the given step lengths, and notes what it was asked. */
    private static final class Scripted implements Problem {
        final List<Double> shifts = new ArrayList<>();
        private final IntToDoubleFunction steps;
        private double shift;
        int settledAfter;

        Scripted(IntToDoubleFunction steps) {
            this.steps = steps;
        }

        @Override
        public SweepResult sweep(double omega) {
            shifts.add(shift);
            return new SweepResult(-1, 1, steps.applyAsDouble(shifts.size()), 0, 0);
        }

        @Override
        public double leastDiagonal() {
            return 7;
        }

        @Override
        public void shift(double sigma) {
            shift = sigma;
        }

        @Override
        public boolean isSettled() {
            return shifts.size() >= settledAfter;
        }
    }

    private final List<SweepReport> reports = new ArrayList<>();

    private Stop solve(Problem problem, Method method, int sweeps, double tolerance) {
        return new Solver(problem, new SolverSettings(method, sweeps, tolerance)).run(reports::add, () -> false);
    }

    /** From ω = 1, h = 2; the thresholds on t = q / −g are 2(1 − c₁) = 0.22 and 1 − c₂ = 0.05. */
    @ParameterizedTest
    @CsvSource({"0.04, 2.8", "0.06, 2.3", "0.21, 2.3", "0.23, 1.7"})
    void theWolfeRuleScalesTheStepSizeAsThePaperSays(double t, double h) {
        assertThat(WolfeRule.PAPER.next(1, new SweepResult(-1, t, 1, 0, 0))).isCloseTo(2 * h / (2 + h), within(1e-12));
    }

    @Test
    void omegaStartsAgainFromOneWhenItNearsEitherEnd() {
        assertThat(WolfeRule.PAPER.next(1.989, new SweepResult(-1, 0.01, 1, 0, 0)))
                .isEqualTo(1);
        assertThat(WolfeRule.PAPER.next(0.0105, new SweepResult(-1, 1, 1, 0, 0)))
                .isEqualTo(1);
    }

    @Test
    void aShortStepIsConvergence() {
        assertThat(solve(new Scripted(k -> 1.0 / k), new Method.Psor(1.2), 50, 0.25))
                .isEqualTo(Stop.CONVERGED);
        assertThat(reports).extracting(SweepReport::sweep).containsExactly(1, 2, 3, 4);
        assertThat(reports).extracting(SweepReport::omega).containsOnly(1.2);
    }

    @Test
    void aToleranceOfZeroNeverStopsEarly() {
        assertThat(solve(new Scripted(k -> 0), new Method.Apsor(RISING), 5, 0)).isEqualTo(Stop.SWEEP_LIMIT);
        assertThat(reports).hasSize(5);
    }

    @Test
    void aProblemThatIsStillChangingHasNotConverged() {
        Scripted problem = new Scripted(k -> 0);
        problem.settledAfter = 3;
        assertThat(solve(problem, new Method.Apsor(RISING), 9, 1)).isEqualTo(Stop.CONVERGED);
        assertThat(reports).hasSize(3);
    }

    @Test
    void aStepThatIsNotFiniteIsDivergence() {
        assertThat(solve(new Scripted(k -> Double.NaN), new Method.Psor(1), 9, 1))
                .isEqualTo(Stop.DIVERGED);
    }

    @Test
    void cancellingDuringASweepEndsTheSolveWithoutReportingThatSweep() {
        Problem problem = new Scripted(k -> {
            if (k == 3) {
                throw new CancellationException();
            }
            return 1;
        });
        assertThat(solve(problem, new Method.Psor(1), 9, 0)).isEqualTo(Stop.CANCELLED);
        assertThat(reports).hasSize(2);
    }

    @Test
    void freezingHoldsTheMeanOmegaOnceConvergenceSlows() {
        // Below 0.01 from sweep 2; the rate over two sweeps is −3, −5, −7, and then rises to −5 at sweep 7.
        double[] logSteps = {0, -3, -4, -6, -9, -13, -14, -15, -16};
        solve(new Scripted(k -> Math.pow(10, logSteps[k - 1])), new Method.Freezing(RISING, 2, 0.01), 9, 0);
        assertThat(reports.get(6).phase()).isEqualTo(Phase.ADAPTIVE);
        assertThat(reports.subList(7, 9)).allSatisfy(report -> {
            assertThat(report.phase()).isEqualTo(Phase.FROZEN);
            assertThat(report.omega()).isCloseTo((1.04 + 1.05 + 1.06) / 3, within(1e-12));
        });
    }

    @Test
    void theShiftedStartConvergesFirstAndThenBeginsAfresh() {
        Scripted problem = new Scripted(k -> k == 3 || k == 5 ? 0 : 1);
        assertThat(solve(problem, new Method.Shifted(RISING), 50, 0.1)).isEqualTo(Stop.CONVERGED);
        assertThat(problem.shifts).containsExactly(7.0, 7.0, 7.0, 0.0, 0.0);
        assertThat(reports.get(2).phase()).isEqualTo(Phase.SHIFTED);
        assertThat(reports.get(3).omega()).isEqualTo(1);
    }

    @Test
    void theShiftedStartLeavesHalfTheSweepsForTheRealProblem() {
        Scripted problem = new Scripted(k -> 1);
        solve(problem, new Method.Shifted(RISING, 0.5), 4, 0);
        assertThat(problem.shifts).containsExactly(0.5, 0.5, 0.0, 0.0);
    }

    @Test
    void aRuleThatLeavesTheIntervalIsRefused() {
        assertThatThrownBy(() -> solve(new Scripted(k -> 1), new Method.Apsor((omega, sweep) -> 2), 3, 0))
                .hasMessageContaining("outside (0, 2)");
    }
}
