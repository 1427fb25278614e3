package acutance.ui.study;

import acutance.experiment.Comparison;
import acutance.experiment.Outcome;
import acutance.experiment.study.StudyProblem;
import acutance.image.Picture;
import acutance.ui.viewer.FrameSource;
import acutance.ui.viewer.PictureView;
import acutance.ui.viewer.Viewport;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;

/** The original, the input and each run's picture, in cells of one size that zoom and pan together. */
final class PictureRow extends Pane {
    /** Differences are shown this many times as strong. */
    static final int GAIN = 4;

    private static final double GAP = 4;
    private static final double NAME_HEIGHT = 20;
    private static final int FIRST_RUN = 2;

    /** What a cell's pixels depend on. A run that has ended stays as it is while the others go on. */
    private record Showing(StudyProblem problem, int sweep, boolean differences) {}

    private final StudyModel model;
    private final Viewport viewport;
    private final ObservableValue<Boolean> differences;
    private final List<PictureView> views = new ArrayList<>();
    private final List<Label> names = new ArrayList<>();
    private final Map<Integer, Showing> showing = new HashMap<>();
    private int count;

    PictureRow(StudyModel model, Viewport viewport, ObservableValue<Boolean> differences) {
        this.model = model;
        this.viewport = viewport;
        this.differences = differences;
        setId("study-pictures");
        setMinSize(200, 90);
        for (int cell = 0; cell < FIRST_RUN + Lineup.MOST; cell++) {
            int place = cell - FIRST_RUN;
            Label name = new Label(cell == 0 ? "Original" : "Input", place < 0 ? null : LineupBar.dot(place));
            name.getStyleClass().add("picture-name");
            PictureView view = new PictureView(viewport);
            if (place >= 0) {
                view.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> model.select(place));
            }
            views.add(view);
            names.add(name);
        }
        getChildren().addAll(views);
        getChildren().addAll(names);
        model.onChange(this::update);
        differences.addListener((observable, old, now) -> update());
    }

    private void update() {
        Round.Report report = model.report();
        Comparison comparison = report == null ? null : report.comparison();
        List<Outcome> runs = model.shown();
        int before = count;
        count = comparison == null ? 0 : FIRST_RUN + runs.size();
        for (int cell = 0; cell < views.size(); cell++) {
            views.get(cell).setVisible(cell < count);
            names.get(cell).setVisible(cell < count);
            if (cell >= count) {
                views.get(cell).setSource(null);
                showing.remove(cell);
            }
        }
        if (report == null || comparison == null) {
            return;
        }
        StudyProblem problem = report.problem();
        if (count != before || !problem.input().bounds().equals(viewport.bounds())) {
            viewport.show(problem.input().bounds());
            requestLayout();
        }
        show(0, new Showing(problem, 0, false), problem::truth);
        show(1, new Showing(problem, 0, differences.getValue()), problem::input);
        for (Outcome run : runs) {
            Label name = names.get(FIRST_RUN + run.colour());
            name.setText(run.choice().label());
            name.pseudoClassStateChanged(Styles.STATE_ACCENT, runs.size() > 1 && run.colour() == model.selected());
            show(
                    FIRST_RUN + run.colour(),
                    new Showing(problem, run.sweeps(), differences.getValue()),
                    () -> comparison.picture(run.colour(), run.sweeps()));
        }
    }

    /** The picture is asked for on the view's own thread, since it may have to be solved again. */
    private void show(int cell, Showing next, Supplier<Picture> picture) {
        if (!next.equals(showing.put(cell, next))) {
            FrameSource truth = FrameSource.of(next.problem.truth());
            FrameSource own = new FrameSource(
                    truth.bounds(), (region, stride) -> picture.get().sample(region, stride), () -> false);
            views.get(cell).setSource(next.differences ? own.less(truth).spread(-0.5f / GAIN, 0.5f / GAIN) : own);
            views.get(cell).setAccessibleText("Picture: " + names.get(cell).getText());
        }
    }

    /** Takes the number of columns that shows the pictures largest. */
    @Override
    protected void layoutChildren() {
        int columns = IntStream.rangeClosed(1, count)
                .boxed()
                .max(Comparator.comparingDouble(this::scale))
                .orElse(1);
        // Whole units, so that every cell has the same number of device pixels, as a shared viewport needs.
        double width = Math.floor(scale(columns) * viewport.bounds().width());
        double height = Math.floor(scale(columns) * viewport.bounds().height());
        double left = Math.floor((getWidth() - columns * (width + GAP) + GAP) / 2);
        double top = Math.floor((getHeight() - rows(columns) * (height + NAME_HEIGHT + GAP)) / 2);
        for (int cell = 0; cell < count; cell++) {
            int row = cell / columns;
            double x = left + cell % columns * (width + GAP);
            double y = top + row * (height + NAME_HEIGHT + GAP);
            names.get(cell).resizeRelocate(x, y, width, NAME_HEIGHT);
            views.get(cell).resizeRelocate(x, y + NAME_HEIGHT, width, height);
        }
    }

    private double scale(int columns) {
        return Math.max(
                0,
                Math.min(
                        ((getWidth() - GAP) / columns - GAP) / viewport.bounds().width(),
                        (getHeight() / rows(columns) - GAP - NAME_HEIGHT)
                                / viewport.bounds().height()));
    }

    private int rows(int columns) {
        return Math.max(1, (count + columns - 1) / columns);
    }
}
