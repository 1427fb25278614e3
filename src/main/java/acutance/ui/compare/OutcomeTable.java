package acutance.ui.compare;

import acutance.experiment.Measure;
import acutance.experiment.OmegaScan;
import acutance.experiment.Outcome;
import acutance.ui.controls.Controls;
import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The runs' figures, with a star on the best of each column, and a button to take a run as the result. */
final class OutcomeTable extends TableView<Outcome> {
    static final double ROW = 26;

    private static final double SCROLL_BAR = 10;

    private static final PseudoClass BEST = PseudoClass.getPseudoClass("best");

    private final Consumer<Outcome> adopt;
    private final Round.Kind kind;
    private boolean ended;

    OutcomeTable(CompareModel model, Round.Kind kind, Consumer<Outcome> adopt) {
        this.adopt = adopt;
        this.kind = kind;
        getStyleClass().addAll("outcomes", Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        setFixedCellSize(ROW);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        setAccessibleText("The figures of each run");
        setAccessibleHelp("Enter takes the selected run as the result");
        setPlaceholder(Controls.note("The figures of each run appear here."));
        setOnKeyPressed(event -> {
            Outcome run = getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.ENTER && !event.isShortcutDown() && run != null && ended) {
                adopt.accept(run);
                event.consume();
            }
        });

        column("Run", "How ω was chosen", kind == Round.Kind.SCAN ? 96 : 144, this::showName);
        for (Measure measure : Measure.tabled(true)) {
            var column = column(
                    measure.label(), help(measure), width(measure), (cell, run) -> showFigure(cell, run, measure));
            column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
            model.onChange(
                    () -> column.setVisible(Measure.tabled(model.hasOriginal()).contains(measure)));
        }
        column("", "Take a run as the result", 56, this::showButton);
        model.onChange(() -> {
            setMinWidth(SCROLL_BAR
                    + getVisibleLeafColumns().stream()
                            .mapToDouble(TableColumn::getMinWidth)
                            .sum());
            show(model.round(kind), model.shownOutcomes(kind));
        });
    }

    private void show(@Nullable Round round, List<Outcome> runs) {
        boolean over = round != null && !round.isRunning() && runs.equals(round.outcomes());
        if (over != ended || !runs.equals(getItems())) {
            int selected = getSelectionModel().getSelectedIndex();
            ended = over;
            getItems().setAll(runs);
            getSelectionModel().select(selected);
        }
    }

    private TableColumn<Outcome, Outcome> column(
            String title, String help, double width, BiConsumer<TableCell<Outcome, Outcome>, Outcome> content) {
        TableColumn<Outcome, Outcome> column = new TableColumn<>();
        column.setGraphic(Controls.explained(new Label(title), help));
        column.setPrefWidth(width);
        column.setMinWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
        column.setCellFactory(owner -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Outcome run, boolean empty) {
                super.updateItem(run, empty);
                setText(null);
                setGraphic(null);
                if (run != null) {
                    content.accept(this, run);
                }
            }
        });
        getColumns().add(column);
        return column;
    }

    private void showName(TableCell<Outcome, Outcome> cell, Outcome run) {
        boolean onCurve = kind == Round.Kind.SCAN && run.choice().isFixed();
        cell.setText(run.choice().label());
        cell.setGraphic(LineupBar.dot(onCurve ? OmegaScan.FIXED_COLOUR : run.colour()));
    }

    private void showFigure(TableCell<Outcome, Outcome> cell, Outcome run, Measure measure) {
        boolean best = ended && measure.marks(run, getItems());
        cell.setText(measure.text(run));
        cell.setGraphic(best ? new FontIcon(Feather.STAR) : null);
        cell.setAccessibleText(measure.label() + " " + measure.text(run) + (best ? ", the best" : ""));
        cell.pseudoClassStateChanged(BEST, best);
    }

    private void showButton(TableCell<Outcome, Outcome> cell, Outcome run) {
        if (ended) {
            String help = "Take " + run.choice().label() + " as the result, and go back to Restore";
            Button use = Controls.button("Use", help, () -> adopt.accept(run));
            use.setId("use-" + run.choice().slug().replace('.', '-'));
            use.setFocusTraversable(false);
            use.getStyleClass().addAll(Styles.FLAT, Styles.ACCENT);
            cell.setGraphic(use);
        }
    }

    private static double width(Measure measure) {
        return switch (measure) {
            case RESIDUAL -> 108;
            case OBJECTIVE -> 92;
            case SWEEPS -> 68;
            default -> 82;
        };
    }

    private static String help(Measure measure) {
        return switch (measure) {
            case SWEEPS -> "Passes over the picture, until it had converged.";
            case SECONDS -> "Time in this run's own sweeps.";
            case RESIDUAL ->
                "How far the result, blurred again, is from the input: ‖Cx − d‖ / ‖d‖. Fitting the noise lowers it too.";
            case OBJECTIVE ->
                "What the solver minimises: the misfit plus the smoothing. Lower is nearer to the solution.";
            case PSNR -> "Closeness to the original, in decibels. Higher is better.";
            case SSIM -> "Likeness of structure to the original; 1 is the same picture.";
            case STEP, ERROR -> measure.label();
        };
    }
}
