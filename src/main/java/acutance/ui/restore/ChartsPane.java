package acutance.ui.restore;

import acutance.experiment.Caption;
import acutance.experiment.Curve;
import acutance.experiment.Figures;
import acutance.experiment.OmegaChoice;
import acutance.experiment.Outcome;
import acutance.experiment.chart.Chart;
import acutance.experiment.chart.Marker;
import acutance.experiment.chart.Sheet;
import acutance.experiment.chart.Svg;
import acutance.io.OutputFile;
import acutance.io.PictureFile;
import acutance.job.HistoryCsv;
import acutance.restore.Progress;
import acutance.restore.Start;
import acutance.settings.ValueText;
import acutance.ui.chart.LinePlot;
import acutance.ui.controls.Controls;
import acutance.ui.controls.SolverNames;
import acutance.ui.mode.FileKind;
import acutance.ui.mode.Workspace;
import acutance.ui.model.Document;
import acutance.ui.model.Run;
import acutance.ui.model.Session;
import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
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

/** The true error, residual, step and ω of the run on screen, sweep by sweep. */
final class ChartsPane extends StackPane {
    private static final List<Curve> CURVES = List.of(Curve.ERROR, Curve.RESIDUAL, Curve.STEP, Curve.OMEGA);

    private final Session session;
    private final Workspace workspace;
    private final ToggleButton ofKernel = Controls.explained(
            new ToggleButton("Shake"), "Chart the sweeps that found the shake's kernel, in place of the picture's");

    private final GridPane grid = new GridPane(8, 8);
    private final Map<Curve, LinePlot> plots = new EnumMap<>(Curve.class);
    private boolean stacked;

    ChartsPane(Session session, Workspace workspace) {
        this.session = session;
        this.workspace = workspace;
        for (Curve curve : CURVES) {
            LinePlot plot = new LinePlot(curve.chart(List.of()));
            plot.setId(ValueText.word(curve) + "-chart");
            plots.put(curve, plot);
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

        session.onChange(this::update);
        update();
    }

    private void update() {
        boolean hasKernel = !session.findings().kernelSweeps().isEmpty();
        Controls.show(ofKernel, hasKernel);
        ofKernel.setSelected(hasKernel && ofKernel.isSelected());
        List<Progress> history = history();

        List<Outcome> run = outcome(history).stream().toList();
        plots.forEach((curve, plot) -> {
            Chart plain = curve.chart(run).withoutLegend();
            Chart chart = plain.withMarkers(
                    Stream.concat(plain.markers().stream(), stages()).toList());
            plot.setChart(showsKernel() ? chart.withTitle(curve.title() + ", of the shake") : chart);
        });
        Document open = session.documentProperty().get();
        Controls.show(plot(Curve.ERROR), open != null && open.original() != null && !showsKernel());
        setStacked(stacked);
    }

    /** Each stage of a large picture is a problem of its own, so the curves jump where one begins. */
    private Stream<Marker> stages() {
        Run run = showsKernel() ? null : charted();
        return run == null
                ? Stream.empty()
                : run.restoration().stages().entrySet().stream()
                        .filter(stage -> stage.getKey() <= run.history().size())
                        .map(stage -> new Marker(stage.getValue(), 1, stage.getKey()));
    }

    private LinePlot plot(Curve curve) {
        return Objects.requireNonNull(plots.get(curve));
    }

    /** A picture's run has its start as sweep 0. */
    private Optional<Outcome> outcome(List<Progress> history) {
        Run run = showsKernel() ? null : charted();
        if (history.isEmpty()) {
            return Optional.empty();
        }
        Figures start = run == null ? null : Figures.of(run.restoration().beforeSweeps());
        return Optional.of(new Outcome(
                run == null
                        ? OmegaChoice.ADAPTIVE
                        : new OmegaChoice(
                                run.settings().algorithm(), run.settings().omega()),
                0,
                Stream.concat(Stream.ofNullable(start), history.stream().map(Figures::of))
                        .toList(),
                null,
                run != null && run.settings().start() == Start.INPUT ? start : null));
    }

    /** When asked for, and while a search has the solver. */
    private boolean showsKernel() {
        return ofKernel.isSelected()
                || (charted() == null && !session.findings().kernelSweeps().isEmpty())
                || session.findings().progressProperty().get() != null;
    }

    /** One above the other, or side by side. */
    void setStacked(boolean value) {
        stacked = value;
        int place = 0;
        for (LinePlot plot : plots.values()) {
            GridPane.setConstraints(plot, stacked ? 0 : place, stacked ? place : 0);
            place += plot.isManaged() ? 1 : 0;
        }
    }

    /** New items each time, since an item can be in one menu only. */
    List<MenuItem> exportItems() {
        List<MenuItem> items = new ArrayList<>();
        for (FileKind kind : List.of(FileKind.PNG, FileKind.SVG)) {
            plots.forEach((curve, plot) -> {
                MenuItem item = item(curve.title() + " as " + kind.name() + "…", () -> saveChart(curve, kind));
                item.visibleProperty().bind(plot.visibleProperty());
                items.add(item);
            });
        }
        items.add(item("Every sweep as CSV…", this::saveHistory));
        return items;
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

    private void saveChart(Curve curve, FileKind kind) {
        Run run = showsKernel() ? null : charted();
        Chart chart = plot(curve)
                .chart()
                .withCaption(
                        run == null
                                ? "APSOR on the kernel of the shake, from the coarsest level to the finest"
                                : SolverNames.of(run.settings().algorithm()) + " · "
                                        + Caption.of(run.restoration().plan(), run.region()));
        workspace.save(
                "Save the chart",
                kind,
                "-" + ValueText.word(curve) + "." + kind.extensions().get(0),
                file -> {
                    if (kind.equals(FileKind.SVG)) {
                        OutputFile.write(file, out -> out.write(Svg.of(chart).getBytes(StandardCharsets.UTF_8)));
                    } else {
                        PictureFile.of(Sheet.of(chart)).write(file);
                    }
                });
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
}
