package acutance.ui.study;

import acutance.experiment.Figures;
import acutance.experiment.Measure;
import acutance.experiment.Outcome;
import acutance.experiment.chart.Palette;
import acutance.ui.controls.Controls;
import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The figures of the input and of each run, with a star on the best. */
final class RunTable extends TableView<RunTable.Row> {
    static final double ROW = 21;

    private static final PseudoClass BEST = PseudoClass.getPseudoClass("best");

    /** @param run null in the input's row */
    record Row(@Nullable Outcome run, Figures figures, Set<Measure> stars) {}

    private final StudyModel model;
    private final Map<Measure, TableColumn<Row, Row>> figures = new EnumMap<>(Measure.class);
    private boolean showing;

    RunTable(StudyModel model, boolean scan) {
        this.model = model;
        getStyleClass().addAll("outcomes", Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        setFixedCellSize(ROW);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        setAccessibleText("The figures of the input and of each run");
        setPlaceholder(new Label());
        column("Run", "How ω was chosen", scan ? 88 : 132, RunTable::showName);
        for (Measure measure : List.of(
                Measure.SWEEPS,
                Measure.DISTANCE,
                Measure.ERROR,
                Measure.OBJECTIVE,
                Measure.RESIDUAL,
                Measure.PSNR,
                Measure.SSIM)) {
            figures.put(
                    measure,
                    column(
                            measure.label(),
                            help(measure),
                            measure == Measure.DISTANCE ? 104 : measure == Measure.PSNR ? 94 : 84,
                            (cell, row) -> showFigure(cell, row, measure)));
        }
        figures.values().forEach(column -> column.getStyleClass().add(Tweaks.ALIGN_RIGHT));
        column("", "How the run stands", 150, RunTable::showStanding).setMinWidth(60);
        getSelectionModel().selectedIndexProperty().addListener((observable, old, index) -> {
            if (!showing && index.intValue() > 0) {
                // Later, since the rows must not change in the midst of a selection.
                Platform.runLater(() -> model.select(index.intValue() - 1));
            }
        });
        model.onChange(() -> update(scan));
    }

    private void update(boolean scan) {
        Round.Report report = model.report();
        List<Outcome> runs = scan == (model.page() == Page.SCAN) ? model.shown() : List.of();
        List<Measure> measures =
                (report == null ? model.settings() : report.problem().settings()).measures();
        // A scan's table shares the width with its chart.
        figures.forEach((measure, column) -> column.setVisible(
                measures.contains(measure) && !(scan && (measure == Measure.OBJECTIVE || measure == measures.get(1)))));
        List<Row> rows = new ArrayList<>();
        runs.stream().limit(1).forEach(run -> rows.add(new Row(null, Objects.requireNonNull(run.input()), Set.of())));
        for (Outcome run : runs) {
            // A race's star is safe once it is won. The others would flicker as the runs play.
            boolean judged = scan ? !model.isSolving() : run.isRace() || !model.isPlaying();
            rows.add(new Row(
                    run,
                    run.last(),
                    measures.stream()
                            .filter(measure -> judged && measure.marks(run, runs))
                            .collect(Collectors.toSet())));
        }
        showing = true;
        if (!rows.equals(getItems())) {
            getItems().setAll(rows);
        }
        getSelectionModel().select(scan || runs.size() < 2 ? -1 : model.selected() + 1);
        showing = false;
    }

    private TableColumn<Row, Row> column(
            String title, String help, double width, BiConsumer<TableCell<Row, Row>, Row> content) {
        TableColumn<Row, Row> column = new TableColumn<>();
        column.setGraphic(Controls.explained(new Label(title), help));
        column.setPrefWidth(width);
        column.setMinWidth(width - 10);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
        column.setCellFactory(owner -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Row row, boolean empty) {
                super.updateItem(row, empty);
                setText(null);
                setGraphic(null);
                if (row != null) {
                    content.accept(this, row);
                }
            }
        });
        getColumns().add(column);
        return column;
    }

    private static void showName(TableCell<Row, Row> cell, Row row) {
        Outcome run = row.run;
        cell.setText(run == null ? "Input" : run.choice().label());
        cell.setGraphic(LineupBar.dot(run == null ? Palette.NEUTRAL : run.colour()));
    }

    private static void showFigure(TableCell<Row, Row> cell, Row row, Measure measure) {
        boolean best = row.stars.contains(measure);
        cell.setText(measure.text(row.figures));
        cell.setGraphic(best ? new FontIcon(Feather.STAR) : null);
        cell.setAccessibleText(measure.label() + " " + cell.getText() + (best ? ", the best" : ""));
        cell.pseudoClassStateChanged(BEST, best);
    }

    private static void showStanding(TableCell<Row, Row> cell, Row row) {
        Outcome run = row.run;
        cell.setText(run == null ? "" : run.standing());
        cell.pseudoClassStateChanged(Styles.STATE_WARNING, run != null && run.isWorseThanInput());
    }

    private static String help(Measure measure) {
        return switch (measure) {
            case SWEEPS -> "Passes over the picture. The input is sweep 0.";
            case DISTANCE -> "How far V is above its minimum, which was found beforehand.";
            case ERROR -> "‖x − x*‖ / ‖x*‖, where x* is the sharp original.";
            case RESIDUAL ->
                "How far the result, blurred again, is from the input: ‖Cx − d‖ / ‖d‖. Fitting the noise lowers it too.";
            case OBJECTIVE -> "V(x), which the solver minimises.";
            case PSNR -> "Closeness to the original, in decibels. Higher is better.";
            case SSIM -> "Likeness of structure to the original; 1 is the same picture.";
            case STEP, SECONDS -> measure.label();
        };
    }
}
