package acutance.ui.study;

import acutance.experiment.Measure;
import acutance.experiment.OmegaScan;
import acutance.experiment.Outcome;
import acutance.experiment.study.StudySettings;
import acutance.ui.chart.LinePlot;
import acutance.ui.controls.Controls;
import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A figure against ω, beside the table of every run of the scan. */
final class ScanPage extends SplitPane {
    private final StudyModel model;
    private final LinePlot plot = new LinePlot(OmegaScan.chart(List.of(), Measure.SWEEPS));
    private final Label verdict = Controls.note("");
    private final MenuButton title = Controls.explained(new MenuButton(), "Choose the figure to draw against ω");
    private StudySettings settings;
    private @Nullable Measure chosen;

    ScanPage(StudyModel model) {
        this.model = model;
        settings = model.settings();
        title.getStyleClass().addAll(Styles.FLAT, "chart-title");
        listMeasures();
        plot.setHeading(title);
        plot.setId("scan-chart");
        verdict.setId("scan-verdict");
        VBox.setVgrow(plot, Priority.ALWAYS);
        VBox chart = new VBox(4, plot, verdict);
        chart.getStyleClass().add("curves");
        RunTable table = new RunTable(model, true);
        table.setId("scan-table");
        table.setMinWidth(460);
        getItems().addAll(chart, table);
        widthProperty().subscribe(width -> setDividerPositions(Math.max(0.4, 1 - 540 / width.doubleValue())));
        model.onChange(this::draw);
    }

    private void listMeasures() {
        title.getItems().clear();
        for (Measure measure : settings.measures()) {
            MenuItem item = new MenuItem(measure.label());
            item.setOnAction(event -> {
                chosen = measure;
                draw();
            });
            title.getItems().add(item);
        }
    }

    private void draw() {
        if (settings.isRace() != model.settings().isRace()) {
            chosen = null;
            settings = model.settings();
            listMeasures();
        }
        Measure usual = settings.isRace() || model.settings().tolerance() > 0 ? Measure.SWEEPS : Measure.PSNR;
        Measure measure = chosen == null ? usual : chosen;
        List<Outcome> runs = model.page() == Page.SCAN && model.isCurrent() ? model.outcomes() : List.of();
        plot.setChart(OmegaScan.chart(runs, measure));
        title.setText(plot.chart().title());
        verdict.setText(runs.size() < 2 ? "" : OmegaScan.verdict(runs, measure));
    }
}
