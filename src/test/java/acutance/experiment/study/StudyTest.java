package acutance.experiment.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import acutance.blur.BlurOperator;
import acutance.blur.Boundary;
import acutance.blur.Psf;
import acutance.experiment.Comparison;
import acutance.experiment.Curve;
import acutance.experiment.Figures;
import acutance.experiment.OmegaChoice;
import acutance.experiment.OmegaScan;
import acutance.experiment.Outcome;
import acutance.experiment.chart.Chart;
import acutance.experiment.chart.Symbol;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Scenes;
import acutance.io.PictureFile;
import acutance.io.Samples;
import acutance.io.ShownRange;
import acutance.parallel.Workers;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.restore.Start;
import acutance.solver.Stop;
import acutance.solver.WolfeRule;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyTest {
    private static final Picture SCENE = Scenes.leaves(40, 40, 1, 1);

    private static Picture camera() throws IOException {
        return PictureFile.read(Samples.forStudies().orElseThrow()).picture();
    }

    private static StudyProblem problem(Picture sharp, StudySettings settings) {
        return new StudyProblem(sharp, ShownRange.FULL, settings, Workers.allCores());
    }

    @Test
    void theScanOfConvergenceIsAValleyWithApsorNearItsBottom() throws IOException {
        List<Outcome> runs =
                OmegaScan.run(problem(camera(), Study.CONVERGENCE.settings()), Workers.allCores(), done -> {});
        List<Integer> sweeps =
                OmegaScan.fixed(runs).stream().map(Outcome::sweeps).toList();
        int fewest = Collections.min(sweeps);
        int bottom = sweeps.indexOf(fewest);

        assertThat(runs).extracting(Outcome::stop).containsOnly(Stop.CONVERGED);
        assertThat(sweeps.subList(0, bottom + 1)).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(sweeps.subList(bottom, sweeps.size())).isSorted();
        assertThat(Math.min(sweeps.get(0), sweeps.get(18))).isGreaterThan(4 * fewest);
        assertThat(runs.get(0).sweeps()).isLessThanOrEqualTo(fewest + 2);
    }

    /** V is summed here from its formula, and its minimum found by projected gradient descent on the explicit operator. */
    @Test
    void aRaceEndsAtTheFirstSweepWithinItsDistanceOfTheWrittenProblemsMinimum() {
        StudyProblem problem = problem(Scenes.leaves(16, 16, 1, 1), Study.CONVERGENCE.settings());
        assertThat(problem.caption()).contains("½‖Cx − d‖² + ½λ‖Dx‖²", "λ = 0.024");
        Tikhonov written = new Tikhonov(problem.input(), problem.settings().blur(), 0.024);
        double least = written.minimum();
        Comparison comparison = new Comparison(
                problem, List.of(OmegaChoice.fixed(0.1), OmegaChoice.ADAPTIVE, OmegaChoice.SHIFTED), 1 << 24);

        for (Outcome run : comparison.finish()) {
            for (Figures row : run.history()) {
                double objective =
                        written.at(comparison.picture(run.colour(), row.sweep()).plane(0));
                assertThat(row.report().objective()).isCloseTo(objective, withinPercentage(0.01));
                assertThat(row.distance()).isCloseTo(objective / least - 1, within(1e-4 * objective / least));
                assertThat(row.distance() <= 0.001).isEqualTo(row.sweep() == run.sweeps());
            }
        }
    }

    @Test
    void withNoRegularisationEveryRunsErrorFallsAndThenRises() throws IOException {
        StudySettings settings = Study.NOISE.settings();
        for (Outcome run : new Comparison(
                        problem(camera(), settings.with(solver -> solver.sweeps(40))), Study.NOISE.runs())
                .finish()) {
            Figures least = run.leastError().orElseThrow();
            assertThat(least.psnr())
                    .isGreaterThan(run.input().psnr() + 0.5)
                    .isGreaterThan(run.last().psnr() + 0.2);
            assertThat(run.history().stream().map(row -> -row.report().residual()))
                    .isSorted();
            assertThat(Curve.ERROR.chart(List.of(run)).points())
                    .containsExactly(
                            new Chart.Point("Least error", Symbol.RING, run.colour(), least.sweep(), least.error()));
        }
    }

    @Test
    void thePapersStudyIsWhatDeblurMakesOfItsInputWithThePapersSetUp() {
        StudyProblem problem = problem(SCENE, Study.PAPER.settings());
        Comparison comparison = new Comparison(problem, Study.PAPER.runs());

        assertThat(comparison.finish()).allMatch(run -> run.sweeps() == 50 && run.isWorseThanInput());
        assertThat(comparison.picture(0, 50).plane(0))
                .isEqualTo(new Restorer()
                        .restore(
                                problem.input(),
                                RestoreSettings.PAPER.toBuilder()
                                        .psf(new Psf.Gaussian(2))
                                        .build())
                        .plane(0));
    }

    @Test
    void theWolfeTestOfEachSweepIsTheOneThatMovedOmega() {
        List<Figures> history = new Comparison(problem(SCENE, Study.PAPER.settings()), List.of(OmegaChoice.ADAPTIVE))
                .finish()
                .get(0)
                .history();
        Map<WolfeRule.Verdict, Double> factors = Map.of(
                WolfeRule.Verdict.ARMIJO_FAILS,
                0.85,
                WolfeRule.Verdict.BOTH_HOLD,
                1.15,
                WolfeRule.Verdict.CURVATURE_FAILS,
                1.4);
        DoubleUnaryOperator stepSize = omega -> 2 * omega / (2 - omega);

        assertThat(history.stream().skip(1).map(Figures::wolfe).distinct()).hasSizeGreaterThan(1);
        for (int i = 1; i < 50; i++) {
            assertThat(stepSize.applyAsDouble(history.get(i + 1).report().omega())
                            / stepSize.applyAsDouble(history.get(i).report().omega()))
                    .isCloseTo(factors.get(history.get(i).wolfe()), within(1e-9));
        }
    }

    @Test
    void fromBlackTheInputIsStillTheMarkToBeat() {
        StudyProblem problem = problem(
                SCENE,
                Study.NOISE.settings().with(solver -> solver.start(Start.BLACK).sweeps(1)));
        Outcome run = new Comparison(problem, List.of(OmegaChoice.fixed(0.01)))
                .finish()
                .get(0);
        assertThat(run.history().get(0).error()).isEqualTo(1);
        assertThat(run.input().psnr()).isEqualTo(Quality.psnr(problem.input(), problem.truth()));
        assertThat(run.isWorseThanInput()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 0.5f, 1})
    void aBlankPictureWithNoNoiseIsARaceThatEnds(float grey) {
        float[] blank = new float[12 * 5];
        Arrays.fill(blank, grey);
        StudyProblem problem =
                problem(new Picture(12, 5, blank), Study.CONVERGENCE.settings().with(solver -> solver.noise(0.0)));
        assertThat(new Comparison(problem, Study.CONVERGENCE.runs()).finish())
                .allMatch(run -> run.stop() != null && run.last().psnr() > 90);
    }

    private record Tikhonov(Picture data, Psf blur, double lambda) {
        double at(float[] x) {
            float[] blurred = operator().apply(x);
            double sum = 0;
            for (int i = 0; i < x.length; i++) {
                sum += Math.pow(blurred[i] - data.plane(0)[i], 2);
                for (int j : laterNeighbours(i)) {
                    sum += lambda * Math.pow(x[i] - x[j], 2);
                }
            }
            return sum / 2;
        }

        double minimum() {
            int n = data.plane(0).length;
            float[][] columns = new float[n][];
            for (int i = 0; i < n; i++) {
                float[] unit = new float[n];
                unit[i] = 1;
                columns[i] = operator().apply(unit);
            }
            float[] x = data.plane(0).clone();
            for (int step = 0; step < 600; step++) {
                float[] blurred = operator().apply(x);
                double[] gradient = new double[n];
                for (int i = 0; i < n; i++) {
                    for (int k = 0; k < n; k++) {
                        gradient[i] += columns[i][k] * (blurred[k] - data.plane(0)[k]);
                    }
                    for (int j : laterNeighbours(i)) {
                        gradient[i] += lambda * (x[i] - x[j]);
                        gradient[j] -= lambda * (x[i] - x[j]);
                    }
                }
                for (int i = 0; i < n; i++) {
                    x[i] = (float) Math.max(0, Math.min(1, x[i] - 0.7 * gradient[i]));
                }
            }
            return at(x);
        }

        private int[] laterNeighbours(int i) {
            int width = data.width();
            return IntStream.of((i + 1) % width == 0 ? -1 : i + 1, i + width)
                    .filter(j -> j >= 0 && j < width * data.height())
                    .toArray();
        }

        private BlurOperator operator() {
            return new BlurOperator(blur.kernel(), data.width(), data.height(), Boundary.REPLICATE);
        }
    }
}
