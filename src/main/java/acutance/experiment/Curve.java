package acutance.experiment;

import acutance.experiment.chart.Axis;
import acutance.experiment.chart.Chart;
import acutance.experiment.chart.Marker;
import acutance.experiment.chart.Series;
import acutance.restore.Progress;
import acutance.solver.SweepReport;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Something that every sweep reports, drawn for several runs on one chart. */
public enum Curve {
    ERROR("True error"),
    RESIDUAL("Residual"),
    STEP("Step length"),
    OMEGA("Relaxation ω");

    private final String title;

    Curve(String title) {
        this.title = title;
    }

    /** What a curve is drawn against. */
    public enum Against {
        SWEEPS,
        SECONDS;

        double of(SweepReport report) {
            return this == SWEEPS ? report.sweep() : report.seconds();
        }
    }

    public static List<Curve> available(boolean withTruth) {
        return withTruth ? List.of(values()) : List.of(RESIDUAL, STEP, OMEGA);
    }

    public Chart chart(List<Outcome> runs, Against against) {
        ToDoubleFunction<Progress> x = row -> against.of(row.report());
        List<Series> lines = runs.stream()
                .map(run -> Series.of(run.choice().label(), run.colour(), run.history(), x, this::of))
                .toList();
        Chart chart = new Chart(title, against == Against.SWEEPS ? Axis.SWEEPS : Axis.SECONDS, axis(), lines);
        return this != OMEGA
                ? chart
                : chart.withMarkers(runs.stream()
                        .flatMap(run -> Marker.ofPhases(run.reports(), run.colour(), against::of).stream())
                        .toList());
    }

    private Axis axis() {
        return switch (this) {
            case ERROR -> Axis.log("Relative error");
            case RESIDUAL -> Axis.log("Relative residual");
            case STEP -> Axis.log("Step");
            case OMEGA -> Axis.OMEGA;
        };
    }

    private double of(Progress row) {
        return switch (this) {
            case ERROR -> row.error().orElse(Double.NaN);
            case RESIDUAL -> row.report().residual();
            case STEP -> row.report().step();
            case OMEGA -> row.report().omega();
        };
    }
}
