package acutance.ui.restore;

import acutance.experiment.chart.Axis;
import acutance.experiment.chart.Chart;
import acutance.experiment.chart.Marker;
import acutance.experiment.chart.Series;
import acutance.experiment.chart.Sheet;
import acutance.experiment.chart.Svg;
import acutance.io.OutputFile;
import acutance.io.PictureFile;
import acutance.job.HistoryCsv;
import acutance.restore.Progress;
import acutance.solver.SweepReport;
import acutance.ui.chart.LinePlot;
import acutance.ui.controls.Controls;
import acutance.ui.mode.FileKind;
import acutance.ui.mode.Workspace;
import acutance.ui.model.Run;
import acutance.ui.model.Session;
import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The error, step and ω of the run on screen, sweep by sweep. */
final class ChartsPane extends StackPane {
    private final Session session;
    private final Workspace workspace;
    private final ToggleButton ofKernel = Controls.explained(
            new ToggleButton("Shake"), "Chart the sweeps that found the shake's kernel, in place of the picture's");
    private final BooleanProperty wanted = new SimpleBooleanProperty();
    private final GridPane grid = new GridPane(8, 8);
    private final LinePlot error = new LinePlot(errorChart(List.of(), ""));
    private final LinePlot step = new LinePlot(stepChart(List.of()));
    private final LinePlot omega = new LinePlot(omegaChart(List.of(), ""));

    ChartsPane(Session session, Workspace workspace) {
        this.session = session;
        this.workspace = workspace;
        error.setId("error-chart");
        step.setId("step-chart");
        omega.setId("omega-chart");
        for (LinePlot plot : List.of(error, step, omega)) {
            GridPane.setHgrow(plot, Priority.ALWAYS);
            GridPane.setVgrow(plot, Priority.ALWAYS);
            grid.getChildren().add(plot);
        }
        MenuButton save = Controls.explained(new MenuButton("", new FontIcon(Feather.DOWNLOAD)), "Save the charts");
        save.setId("save-charts");
        save.setAccessibleText("Save the charts");
        save.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON, Tweaks.NO_ARROW);
        save.getItems().setAll(exportItems());
        save.setMinWidth(USE_PREF_SIZE);
        setAlignment(save, Pos.BOTTOM_RIGHT);
        ofKernel.setId("chart-kernel");
        ofKernel.getStyleClass().addAll(Styles.SMALL, Styles.FLAT);
        ofKernel.setOnAction(event -> update());
        setAlignment(ofKernel, Pos.BOTTOM_LEFT);
        getChildren().addAll(grid, save, ofKernel);
        getStyleClass().add("charts");
        session.documentProperty().addListener((observable, old, now) -> wanted.set(false));
        session.onChange(this::update);
        update();
    }

    private void update() {
        boolean hasKernel = !session.findings().kernelSweeps().isEmpty();
        Controls.show(ofKernel, hasKernel);
        ofKernel.setSelected(hasKernel && ofKernel.isSelected());
        List<Progress> history = history();
        wanted.set(wanted.get() || (!history.isEmpty() && !session.findings().isFindingBlur()));
        error.setChart(errorChart(history, showsKernel() ? "Error of the shake" : "Error"));
        step.setChart(stepChart(history));
        omega.setChart(omegaChart(history, showsKernel() ? "ω of the shake" : "Relaxation ω"));
    }

    /** When asked for, and while a search has the solver. */
    private boolean showsKernel() {
        return ofKernel.isSelected()
                || (charted() == null && !session.findings().kernelSweeps().isEmpty())
                || session.findings().progressProperty().get() != null;
    }

    /** One above the other, or side by side. */
    void setStacked(boolean stacked) {
        GridPane.setConstraints(step, stacked ? 0 : 1, stacked ? 1 : 0);
        GridPane.setConstraints(omega, stacked ? 0 : 2, stacked ? 2 : 0);
    }

    /** New items each time, since an item can be in one menu only. */
    List<MenuItem> exportItems() {
        return List.of(
                item("Error chart as PNG…", () -> saveChart("error", error.chart())),
                item("Step chart as PNG…", () -> saveChart("step", step.chart())),
                item("ω chart as PNG…", () -> saveChart("omega", omega.chart())),
                item("Error chart as SVG…", () -> saveSvg("error", error.chart())),
                item("Step chart as SVG…", () -> saveSvg("step", step.chart())),
                item("ω chart as SVG…", () -> saveSvg("omega", omega.chart())),
                item("Every sweep as CSV…", this::saveHistory));
    }

    private MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.disableProperty()
                .bind(session.shownProperty()
                        .isNull()
                        .and(ofKernel.selectedProperty().not()));
        item.setOnAction(event -> action.run());
        return item;
    }

    private void saveChart(String name, Chart chart) {
        workspace.save(
                "Save the chart",
                FileKind.PNG,
                "-" + name + ".png",
                file -> PictureFile.of(Sheet.of(chart)).write(file));
    }

    private void saveSvg(String name, Chart chart) {
        workspace.save(
                "Save the chart",
                FileKind.SVG,
                "-" + name + ".svg",
                file -> OutputFile.write(file, out -> out.write(Svg.of(chart).getBytes(StandardCharsets.UTF_8))));
    }

    private void saveHistory() {
        List<Progress> history = List.copyOf(history());
        workspace.save("Save every sweep", FileKind.CSV, "-history.csv", file -> HistoryCsv.write(file, true, history));
    }

    private List<Progress> history() {
        if (showsKernel()) {
            return session.findings().kernelSweeps().stream()
                    .map(report -> new Progress(report, OptionalDouble.empty()))
                    .toList();
        }
        Run run = charted();
        return run == null ? List.of() : run.history();
    }

    /** A run is charted from its first sweep, though its picture is shown only later. */
    private @Nullable Run charted() {
        Run running = session.runningProperty().get();
        return running != null && !running.history().isEmpty()
                ? running
                : session.shownProperty().get();
    }

    /** False until this picture has had anything to chart. */
    ObservableValue<Boolean> wanted() {
        return wanted;
    }

    private static Chart errorChart(List<Progress> history, String title) {
        List<SweepReport> reports = history.stream().map(Progress::report).toList();
        List<Series> lines = new ArrayList<>();
        lines.add(Series.of("Residual", 0, reports, SweepReport::sweep, SweepReport::residual));

        if (!history.isEmpty() && history.get(0).error().isPresent()) {
            lines.add(Series.of(
                    "True error",
                    2,
                    history,
                    row -> row.report().sweep(),
                    row -> row.error().orElse(Double.NaN)));
        }
        return new Chart(title, Axis.SWEEPS, Axis.log(lines.size() > 1 ? "Relative norm" : "Relative residual"), lines);
    }

    /** Apart, since it falls through several decades, and would flatten the error. */
    private static Chart stepChart(List<Progress> history) {
        Series line = Series.of(
                "Step",
                1,
                history,
                row -> row.report().sweep(),
                row -> row.report().step());
        return new Chart("Step", Axis.SWEEPS, Axis.log("Norm"), List.of(line));
    }

    private static Chart omegaChart(List<Progress> history, String title) {
        List<SweepReport> reports = history.stream().map(Progress::report).toList();
        Series line = Series.of("ω", 0, reports, SweepReport::sweep, SweepReport::omega);
        return new Chart(title, Axis.SWEEPS, Axis.OMEGA, List.of(line))
                .withMarkers(Marker.ofPhases(reports, 1, SweepReport::sweep));
    }
}
