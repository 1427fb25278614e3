package acutance.experiment;

import acutance.experiment.chart.Chart;
import acutance.experiment.chart.ChartAxis;
import acutance.experiment.chart.Marker;
import acutance.experiment.chart.Palette;
import acutance.experiment.chart.Series;
import acutance.experiment.chart.Symbol;
import acutance.solver.SweepReport;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Something that every sweep reports, drawn for several runs on one chart. */
public enum Curve {
    OBJECTIVE("Objective"),
    ERROR("True error"),
    RESIDUAL("Residual"),
    PSNR("PSNR"),
    SSIM("SSIM"),
    STEP("Step length"),
    OMEGA("Relaxation ω");

    private final String title;

    Curve(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Those that a problem has. */
    public static List<Curve> available(boolean withTruth) {
        return Stream.of(values())
                .filter(curve -> withTruth || !curve.isQuality())
                .toList();
    }

    public Chart chart(List<Outcome> runs) {
        boolean aboveLeast = this == OBJECTIVE && runs.stream().anyMatch(Outcome::isRace);
        List<Series> lines = runs.stream()
                .map(run -> Series.of(
                        run.choice().label(),
                        run.colour(),
                        run.history(),
                        Figures::sweep,
                        aboveLeast ? Figures::distance : this::of))
                .toList();
        Chart chart = new Chart(title, ChartAxis.SWEEPS, aboveLeast ? ChartAxis.log("V / min V − 1") : axis(), lines);
        if (this == OMEGA) {
            return chart.withMarkers(runs.stream()
                            .flatMap(run -> Marker.ofPhases(reports(run), run.colour()).stream())
                            .toList())
                    .withPoints(runs.stream().flatMap(Curve::wolfeTests).toList());
        }
        return !isQuality()
                ? chart
                : chart.withLevels(inputLevel(runs, this::of))
                        .withPoints(runs.stream()
                                .flatMap(run -> run.leastError().stream()
                                        .map(least -> new Chart.Point(
                                                "Least error", Symbol.RING, run.colour(), least.sweep(), of(least))))
                                .toList());
    }

    /** The input's own figure as a line across, if it is known. */
    static List<Chart.Level> inputLevel(List<Outcome> runs, ToDoubleFunction<Figures> figure) {
        return runs.stream()
                .limit(1)
                .flatMap(run -> Stream.ofNullable(run.input()))
                .map(input -> new Chart.Level("Input", Palette.NEUTRAL, figure.applyAsDouble(input)))
                .filter(level -> !Double.isNaN(level.y()))
                .toList();
    }

    private static List<SweepReport> reports(Outcome run) {
        return run.history().stream().map(Figures::report).toList();
    }

    private static Stream<Chart.Point> wolfeTests(Outcome run) {
        return run.history().stream()
                .flatMap(row -> Stream.ofNullable(row.wolfe()).map(verdict -> {
                    double omega = row.report().omega();
                    return switch (verdict) {
                        case ARMIJO_FAILS ->
                            new Chart.Point("Armijo fails", Symbol.DOWN, run.colour(), row.sweep(), omega);
                        case BOTH_HOLD -> new Chart.Point("Both hold", Symbol.DOT, run.colour(), row.sweep(), omega);
                        case CURVATURE_FAILS ->
                            new Chart.Point("Curvature fails", Symbol.UP, run.colour(), row.sweep(), omega);
                    };
                }));
    }

    private boolean isQuality() {
        return this == ERROR || this == PSNR || this == SSIM;
    }

    private ChartAxis axis() {
        return switch (this) {
            case OBJECTIVE -> ChartAxis.log("V");
            case ERROR -> ChartAxis.log("Relative error");
            case RESIDUAL -> ChartAxis.log("Relative residual");
            case PSNR -> ChartAxis.linear("PSNR, dB");
            case SSIM -> ChartAxis.linear("SSIM");
            case STEP -> ChartAxis.log("Step");
            case OMEGA -> ChartAxis.OMEGA;
        };
    }

    private double of(Figures row) {
        return switch (this) {
            case OBJECTIVE -> row.report().objective();
            case ERROR -> row.error();
            case RESIDUAL -> row.report().residual();
            case PSNR -> row.psnr();
            case SSIM -> row.ssim();
            case STEP -> row.report().step();
            case OMEGA -> row.report().omega();
        };
    }
}
