package acutance.ui.compare;

import acutance.experiment.Measure;
import acutance.experiment.OmegaScan;
import acutance.experiment.Outcome;
import acutance.ui.chart.LinePlot;
import acutance.ui.controls.Choice;
import acutance.ui.controls.Controls;
import java.util.List;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A figure against ω, beside the table of every run of the scan. */
final class ScanPage extends SplitPane {
    private final CompareModel model;
    private final LinePlot plot = new LinePlot(OmegaScan.chart(List.of(), Measure.OBJECTIVE));
    private final Label verdict = new Label();
    private final Choice<Measure> choice;
    private @Nullable Measure chosen;

    ScanPage(CompareModel model, Consumer<Outcome> adopt) {
        this.model = model;
        choice = new Choice<>(List.of(), Measure::label, measure -> {
            chosen = measure;
            draw();
        });
        choice.setAccessibleText("The figure to draw against ω");
        choice.setMinWidth(USE_PREF_SIZE);
        plot.setId("scan-chart");
        verdict.setId("scan-verdict");
        VBox.setVgrow(plot, Priority.ALWAYS);
        VBox chart = new VBox(
                4,
                Controls.line(
                        Controls.spacer(), new Label("Draw"), Controls.explained(choice, choice.getAccessibleText())),
                plot,
                verdict);
        chart.getStyleClass().add("curves");
        OutcomeTable table = new OutcomeTable(model, Round.Kind.SCAN, adopt);
        table.setId("scan-table");
        getItems().addAll(chart, table);
        setDividerPositions(0.45);
        model.onChange(this::draw);
    }

    void focus() {
        plot.requestFocus();
    }

    private void draw() {
        List<Measure> measures = Measure.tabled(model.hasOriginal());
        Measure usual = model.hasOriginal() ? Measure.PSNR : Measure.OBJECTIVE;
        Measure measure = chosen != null && measures.contains(chosen) ? chosen : usual;
        if (!choice.getItems().equals(measures)) {
            choice.setItems(FXCollections.observableArrayList(measures));
        }
        choice.show(measure);
        Round round = model.round(Round.Kind.SCAN);
        List<Outcome> runs = round == null ? List.of() : round.outcomes();
        plot.setChart(OmegaScan.chart(runs, measure));
        verdict.setText(runs.size() < 2 ? "" : OmegaScan.verdict(runs, measure));
    }
}
