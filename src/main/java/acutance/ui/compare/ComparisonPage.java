package acutance.ui.compare;

import acutance.experiment.Curve;
import acutance.experiment.Curve.Against;
import acutance.experiment.OmegaScan;
import acutance.experiment.Outcome;
import acutance.experiment.chart.Chart;
import acutance.experiment.chart.Marker;
import acutance.ui.chart.LinePlot;
import acutance.ui.controls.Controls;
import acutance.ui.controls.Segments;
import acutance.ui.viewer.Viewport;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The pictures above their table, and the curves beside both. */
final class ComparisonPage extends SplitPane {
    private static final double TABLE_HEADER = 32;

    private final CompareModel model;
    private final RunGrid grid;
    private final List<LinePlot> plots = Stream.generate(
                    () -> new LinePlot(Curve.OMEGA.chart(List.of(), Against.SWEEPS)))
            .limit(3)
            .toList();
    private Against against = Against.SWEEPS;

    ComparisonPage(CompareModel model, Viewport viewport, Consumer<Outcome> adopt) {
        this.model = model;
        grid = new RunGrid(model, viewport);
        OutcomeTable table = new OutcomeTable(model, Round.Kind.COMPARISON, adopt);
        table.setId("comparison-table");
        table.setMinHeight(USE_PREF_SIZE);
        VBox.setVgrow(grid, Priority.ALWAYS);

        Segments<Against> axis = new Segments<Against>(value -> {
                    against = value;
                    draw();
                })
                .add(Against.SWEEPS, "Sweeps", "Draw the curves against the number of sweeps")
                .add(Against.SECONDS, "Seconds", "Draw the curves against each run's own time");
        axis.show(against);
        HBox header = Controls.line(Controls.spacer(), new Label("Against"), axis);
        VBox charts = new VBox(header);
        charts.getStyleClass().add("curves");
        for (LinePlot plot : plots) {
            plot.setPrefHeight(120);
            plot.setMinHeight(80);
            VBox.setVgrow(plot, Priority.ALWAYS);
            charts.getChildren().add(plot);
        }
        getItems().addAll(new VBox(grid, new TimelineBar(model), table), charts);
        setDividerPositions(0.64);
        model.onChange(() -> {
            table.setPrefHeight(
                    TABLE_HEADER + OutcomeTable.ROW * model.lineup().choices().size());
            draw();
        });
    }

    Against against() {
        return against;
    }

    void focus() {
        grid.focus();
    }

    private void draw() {
        Round round = model.round(Round.Kind.COMPARISON);
        List<Outcome> runs = round == null ? List.of() : round.outcomes();
        List<Curve> curves = List.of(model.hasOriginal() ? Curve.ERROR : Curve.STEP, Curve.RESIDUAL, Curve.OMEGA);
        for (int i = 0; i < plots.size(); i++) {
            Chart chart = curves.get(i).chart(runs, against).withoutLegend();
            Stream<Marker> place = model.earlierSweep().stream()
                    .filter(sweep -> against == Against.SWEEPS)
                    .mapToObj(sweep -> new Marker("shown", OmegaScan.FIXED_COLOUR, sweep));
            plots.get(i)
                    .setChart(chart.withMarkers(
                            Stream.concat(chart.markers().stream(), place).toList()));
        }
    }
}
