package acutance.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import acutance.blur.Psf;
import acutance.experiment.chart.Chart;
import acutance.image.Picture;
import acutance.image.Quality;
import acutance.image.Region;
import acutance.image.Scenes;
import acutance.io.ShownRange;
import acutance.parallel.Workers;
import acutance.restore.Plan;
import acutance.restore.Progress;
import acutance.restore.RestoreSettings;
import acutance.restore.Restorer;
import acutance.solver.Phase;
import acutance.solver.Stop;
import acutance.solver.SweepReport;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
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
    private final Subject subject = new Subject(blurred, restorer.plan(blurred, SETTINGS), sharp, blurred.bounds());

    @Test
    void runsKeepPaceAndEachEndsAsItWouldAlone() {
        List<OmegaChoice> choices = List.of(OmegaChoice.fixed(0.4), OmegaChoice.ADAPTIVE, OmegaChoice.SHIFTED);
        Comparison comparison = new Comparison(restorer, subject, choices);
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
            assertThat(comparison.run(i).picture().plane(0)).containsExactly(alone.plane(0));
            assertThat(runs.get(i).psnr()).isEqualTo(Quality.psnr(alone, sharp));
        }
        Chart omega = Curve.OMEGA.chart(runs, Curve.Against.SWEEPS);
        assertThat(omega.series().get(0).y(5)).isEqualTo(0.4);
        assertThat(omega.markers())
                .singleElement()
                .extracting("label", "colour")
                .containsExactly("shift ends", 2);
    }

    @Test
    void theContactSheetHoldsTheRegionPixelForPixel() {
        Region region = new Region(8, 4, 20, 10);
        Comparison comparison = new Comparison(
                restorer, new Subject(blurred, subject.plan(), sharp, region), List.of(OmegaChoice.ADAPTIVE));
        Picture sheet = ContactSheet.of(comparison, comparison.finish(), ShownRange.FULL);
        for (Picture shown : List.of(
                blurred.crop(region), sharp.crop(region), comparison.run(0).picture())) {
            assertThat(sheet.plane(2))
                    .containsSequence(shown.crop(new Region(0, 5, 20, 1)).plane(0));
        }
    }

    @Test
    void aScanDrawsNineteenOmegasAndTheAdaptiveLine() {
        List<Outcome> runs = OmegaScan.run(restorer, subject, done -> {});
        Chart chart = OmegaScan.chart(runs, Measure.PSNR);
        assertThat(chart.series().get(0).size()).isEqualTo(19);
        assertThat(chart.series().get(0).x(2)).isEqualTo(0.3);
        assertThat(chart.levels())
                .containsExactly(new Chart.Level("Adaptive", 0, runs.get(0).psnr()));
        assertThat(Measure.OBJECTIVE.best(OmegaScan.fixed(runs)).choice().omega())
                .isBetween(0.3, 1.7);
    }

    @Test
    void aScanCanBeCancelled() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Restorer stoppable = new Restorer(Workers.of(1).cancelledWhen(cancelled::get));
        assertThatThrownBy(() -> OmegaScan.run(stoppable, subject, done -> cancelled.set(true)))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void theBestIsMarkedOnlyWhereItMeansSomething() {
        List<Outcome> runs = List.of(
                ended(0.5, 9, Stop.CONVERGED, 0.2, 30),
                ended(1, 3, Stop.CANCELLED, 0.1, 30.001),
                ended(1.5, 20, Stop.CONVERGED, 0.1, 30));
        assertThat(runs).extracting(run -> Measure.SWEEPS.marks(run, runs)).containsExactly(true, false, false);
        assertThat(runs).extracting(run -> Measure.RESIDUAL.marks(run, runs)).containsExactly(false, true, true);
        assertThat(runs).noneMatch(run -> Measure.PSNR.marks(run, runs) || Measure.SSIM.marks(run, runs));
        assertThat(Table.exact(runs).csv())
                .startsWith(
                        "run,omega,stop,sweeps,seconds,residual,objective,step,psnr\nomega-0.5,0.5,converged,9,1.0,0.2,7.0,3.0,30.0\n");
    }

    @Test
    void theAutomaticStopHoldsASmallOmegaToTheSameFinish() {
        Picture soft = restorer.blur(Scenes.leaves(96, 96, 1, 1), BLUR, 0.01, 1);
        Plan plan = restorer.plan(
                soft, RestoreSettings.DEFAULT.toBuilder().psf(BLUR).build());
        Picture original = Scenes.leaves(96, 96, 1, 1);

        List<Outcome> runs = new Comparison(
                        restorer,
                        new Subject(soft, plan, original, soft.bounds()),
                        List.of(OmegaChoice.fixed(0.3), OmegaChoice.fixed(1)))
                .finish();

        assertThat(runs).extracting(Outcome::stop).containsOnly(Stop.CONVERGED);
        assertThat(runs.get(0).sweeps()).isGreaterThan(runs.get(1).sweeps());
        assertThat(runs.get(0).psnr()).isCloseTo(runs.get(1).psnr(), within(0.3));
    }

    @Test
    void aScanWithAutomaticStoppingGivesEveryRunTheSameSweeps() {
        Plan plan = restorer.plan(
                blurred, RestoreSettings.DEFAULT.toBuilder().psf(BLUR).build());
        assertThat(OmegaScan.run(restorer, new Subject(blurred, plan, null, blurred.bounds()), done -> {}))
                .extracting(Outcome::sweeps)
                .containsOnly(plan.expectedSweeps());
    }

    private static Outcome ended(double omega, int sweeps, Stop stop, double residual, double psnr) {
        Progress last = new Progress(
                new SweepReport(sweeps, omega, Phase.FIXED, residual > 0.25 ? 8 : 7, 3, residual, 1),
                OptionalDouble.empty());
        return new Outcome(OmegaChoice.fixed(omega), 0, List.of(last), stop, psnr, Double.NaN);
    }
}
