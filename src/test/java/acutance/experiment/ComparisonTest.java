package acutance.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import acutance.blur.Psf;
import acutance.experiment.chart.Chart;
import acutance.experiment.chart.Palette;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;
import acutance.image.Scenes;
import acutance.io.ShownRange;
import acutance.parallel.Workers;
import acutance.restore.Plan;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.solver.Phase;
import acutance.solver.Stop;
import acutance.solver.SweepReport;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final Psf BLUR = new Psf.Gaussian(1.2);
    private static final RestoreSettings SETTINGS = RestoreSettings.DEFAULT.toBuilder()
            .psf(BLUR)
            .sweeps(6)
            .tolerance(0.0)
            .build();

    private final Restorer restorer = new Restorer();
    private final Picture sharp = Scenes.leaves(40, 30, 1, 1);
    private final Picture blurred = restorer.blur(sharp, BLUR, 0.01, 1);
    private final PlannedProblem subject =
            new PlannedProblem(restorer, blurred, restorer.plan(blurred, SETTINGS), sharp, blurred.bounds());

    @Test
    void runsKeepPaceAndEachEndsAsItWouldAlone() {
        List<OmegaChoice> choices = List.of(OmegaChoice.fixed(0.4), OmegaChoice.ADAPTIVE, OmegaChoice.SHIFTED);
        Comparison comparison = new Comparison(subject, choices);
        comparison.advance();
        comparison.advance();
        assertThat(comparison.outcomes()).extracting(Outcome::sweeps).containsExactly(2, 2, 2);

        List<Outcome> runs = comparison.finish();
        for (int i = 0; i < runs.size(); i++) {
            OmegaChoice choice = choices.get(i);
            Picture alone = restorer.restore(
                    blurred,
                    SETTINGS.toBuilder()
                            .algorithm(choice.algorithm())
                            .omega(choice.omega())
                            .build());
            assertThat(comparison.picture(i, 6).plane(0)).containsExactly(alone.plane(0));
            assertThat(runs.get(i).last().psnr()).isEqualTo(Quality.psnr(alone, sharp));
        }
        Chart omega = Curve.OMEGA.chart(runs);
        assertThat(omega.series().get(0).y(5)).isEqualTo(0.4);
        assertThat(omega.markers())
                .singleElement()
                .extracting("label", "colour")
                .containsExactly("shift ends", 2);
    }

    @Test
    void theContactSheetHoldsTheRegionPixelForPixel() {
        Region region = new Region(8, 4, 130, 10);
        Picture sharp = Scenes.leaves(150, 30, 1, 1);
        Picture blurred = restorer.blur(sharp, BLUR, 0.01, 1);
        Comparison comparison = new Comparison(
                new PlannedProblem(restorer, blurred, restorer.plan(blurred, SETTINGS), sharp, region),
                List.of(OmegaChoice.ADAPTIVE));
        Picture sheet = ContactSheet.of(comparison, comparison.finish(), ShownRange.FULL);
        for (Picture shown : List.of(blurred.crop(region), sharp.crop(region), comparison.picture(0, 6))) {
            assertThat(sheet.plane(2))
                    .containsSequence(shown.crop(new Region(0, 5, 130, 1)).plane(0));
        }
    }

    @Test
    void aScanDrawsNineteenOmegasAndTheAdaptiveLine() {
        List<Outcome> runs = OmegaScan.run(subject, Workers.of(1), done -> {});
        Chart chart = OmegaScan.chart(runs, Measure.PSNR);
        assertThat(chart.series().get(0).size()).isEqualTo(19);
        assertThat(chart.series().get(0).x(2)).isEqualTo(0.3);
        assertThat(chart.levels())
                .containsExactly(
                        new Chart.Level("APSOR", 0, runs.get(0).last().psnr()),
                        new Chart.Level("Input", Palette.NEUTRAL, Quality.psnr(blurred, sharp)));
        assertThat(Measure.OBJECTIVE.best(OmegaScan.fixed(runs)).choice().omega())
                .isBetween(0.3, 1.7);
    }

    @Test
    void aScanCanBeCancelled() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Workers stoppable = Workers.of(1).cancelledWhen(cancelled::get);
        assertThatThrownBy(() -> OmegaScan.run(subject, stoppable, done -> cancelled.set(true)))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void theBestIsMarkedOnlyWhereItMeansSomething() {
        List<Outcome> runs = List.of(
                ended(0.5, 9, Stop.CONVERGED, 0.2, 30, Double.NaN),
                ended(1, 3, Stop.CANCELLED, 0.1, 30.001, Double.NaN),
                ended(1.5, 20, Stop.CONVERGED, 0.1, 30, Double.NaN));
        assertThat(runs).extracting(run -> Measure.RESIDUAL.marks(run, runs)).containsExactly(false, true, true);
        assertThat(runs)
                .noneMatch(run -> Stream.of(Measure.PSNR, Measure.SSIM, Measure.SWEEPS)
                        .anyMatch(measure -> measure.marks(run, runs)));
        assertThat(RunCsv.RUNS_ALONE.summary(runs))
                .startsWith(
                        "run,omega,stop,sweeps,seconds,residual,objective,step,psnr,worse_than_input\nomega-0.5,0.5,converged,9,1.0,0.2,7.0,3.0,30.0,no\n");
    }

    @Test
    void aRaceIsWonByTheFewestSweepsAmongThoseThatFinished() {
        List<Outcome> runs = List.of(
                ended(0.5, 9, Stop.CONVERGED, 0.2, 30, 1e-3),
                ended(1, 3, Stop.SWEEP_LIMIT, 0.1, 31, 0.1),
                ended(1.5, 20, Stop.CONVERGED, 0.1, 30, 1e-3));
        assertThat(runs).extracting(run -> Measure.SWEEPS.marks(run, runs)).containsExactly(true, false, false);
        assertThat(runs).noneMatch(run -> Measure.PSNR.marks(run, runs));
    }

    @Test
    void aRunThatIsWorseThanItsInputSaysSoAndGetsNoStar() {
        List<Outcome> runs = List.of(
                ended(0.5, 9, Stop.CONVERGED, 0.1, 24, Double.NaN), ended(1, 9, Stop.SWEEP_LIMIT, 0.2, 26, Double.NaN));
        assertThat(Table.readable(runs, List.of(Measure.RESIDUAL, Measure.PSNR))
                        .csv()
                        .lines())
                .containsExactly(
                        "Run,Residual,PSNR, dB,Note",
                        "Input,0.50000,25.00,",
                        "omega = 0.5,0.10000,24.00,converged, but worse than the input",
                        "omega = 1,0.20000,26.00 *,");
    }

    @Test
    void sweepZeroIsTheInputWithItsOwnResidual() {
        Figures start = new Comparison(subject, List.of(OmegaChoice.ADAPTIVE))
                .finish()
                .get(0)
                .history()
                .get(0);
        assertThat(start.sweep()).isZero();
        assertThat(start.psnr()).isEqualTo(Quality.psnr(blurred, sharp));
        assertThat(start.error()).isCloseTo(Quality.relativeError(blurred, sharp), within(1e-6));
        assertThat(start.report().residual())
                .isCloseTo(Quality.relativeError(restorer.blur(blurred, BLUR, 0, 0), blurred), within(1e-5));
    }

    @Test
    void anEarlierSweepIsTheSamePictureWhetherItWasKeptOrIsMadeAgain() {
        Comparison kept = new Comparison(subject, List.of(OmegaChoice.ADAPTIVE), 1 << 20);
        Comparison remade = new Comparison(subject, List.of(OmegaChoice.ADAPTIVE), 0);
        kept.finish();
        remade.finish();
        for (int sweep : new int[] {4, 5, 2, 0, 6}) {
            float[] alone = restorer.restore(
                            blurred, SETTINGS.toBuilder().sweeps(sweep).build())
                    .plane(0);
            assertThat(kept.picture(0, sweep).plane(0)).isEqualTo(alone);
            assertThat(remade.picture(0, sweep).plane(0)).isEqualTo(alone);
        }
    }

    @Test
    void theAutomaticStopHoldsASmallOmegaToTheSameFinish() {
        Picture soft = restorer.blur(Scenes.leaves(96, 96, 1, 1), BLUR, 0.01, 1);
        Plan plan = restorer.plan(
                soft, RestoreSettings.DEFAULT.toBuilder().psf(BLUR).build());
        Picture original = Scenes.leaves(96, 96, 1, 1);

        List<Outcome> runs = new Comparison(
                        new PlannedProblem(restorer, soft, plan, original, soft.bounds()),
                        List.of(OmegaChoice.fixed(0.3), OmegaChoice.fixed(1)))
                .finish();

        assertThat(runs).extracting(Outcome::stop).containsOnly(Stop.CONVERGED);
        assertThat(runs.get(0).sweeps()).isGreaterThan(runs.get(1).sweeps());
        assertThat(runs.get(0).last().psnr()).isCloseTo(runs.get(1).last().psnr(), within(0.3));
    }

    @Test
    void aScanWithAutomaticStoppingGivesEveryRunTheSameSweeps() {
        Plan plan = restorer.plan(
                blurred, RestoreSettings.DEFAULT.toBuilder().psf(BLUR).build());
        assertThat(OmegaScan.run(
                        new PlannedProblem(restorer, blurred, plan, null, blurred.bounds()).withEqualSweeps(),
                        Workers.of(1),
                        done -> {}))
                .extracting(Outcome::sweeps)
                .containsOnly(plan.expectedSweeps());
    }

    /** Its input has 25 dB. */
    private static Outcome ended(double omega, int sweeps, Stop stop, double residual, double psnr, double distance) {
        double none = Double.NaN;
        Figures last = new Figures(
                new SweepReport(sweeps, omega, Phase.FIXED, 7, 3, residual, 1), none, psnr, none, distance, null);
        Figures input = new Figures(Figures.start(none, 0.5), none, 25, none, none, null);
        return new Outcome(OmegaChoice.fixed(omega), 0, List.of(last), stop, input);
    }
}
