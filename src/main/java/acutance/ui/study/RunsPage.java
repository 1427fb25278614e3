package acutance.ui.study;

import acutance.ui.controls.Controls;
import acutance.ui.viewer.Viewport;
import javafx.beans.InvalidationListener;
import javafx.geometry.Orientation;
import javafx.scene.control.CheckBox;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Runs as they play: their pictures above their charts and their figures. */
final class RunsPage extends VBox {
    private static final double TABLE_HEADER = 26;

    private final PlayBar bar;

    RunsPage(StudyModel model, Viewport viewport) {
        CheckBox differences = Controls.explained(
                new CheckBox("x − x*"),
                "Show each picture less the original, " + PictureRow.GAIN + " times as strong. Grey is no error.");
        differences.setId("study-differences");
        differences.setMinWidth(USE_PREF_SIZE);
        bar = new PlayBar(model, differences);
        SplitPane split =
                new SplitPane(new PictureRow(model, viewport, differences.selectedProperty()), new ChartRow(model));
        split.setOrientation(Orientation.VERTICAL);
        setVgrow(split, Priority.ALWAYS);
        split.setPrefHeight(0);
        RunTable table = new RunTable(model, false);
        table.setId("study-table");
        table.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(split, bar, table);
        InvalidationListener share = changed -> split.setDividerPositions(model.page() == Page.ONE_RUN ? 0.48 : 0.39);
        table.prefHeightProperty().addListener(share);
        split.heightProperty().addListener(share);
        model.onChange(() -> table.setPrefHeight(TABLE_HEADER
                + RunTable.ROW
                        * (1
                                + (model.page() == Page.ONE_RUN
                                        ? 1
                                        : model.lineup().choices().size()))));
    }

    void togglePlaying() {
        bar.toggle();
    }
}
