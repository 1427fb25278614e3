package acutance.ui.restore;

import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;

/** Shares the room between the picture and the charts, which go beside it or below, whichever leaves it larger. */
final class ChartsSplit extends SplitPane {
    /** The charts go beside when the room is at least this many times as wide as it is high. */
    private static final double WIDE = 1.3;

    private static final double SHARE = 0.23;
    private static final double LEAST_WIDTH = 250;
    private static final double LEAST_HEIGHT = 165;

    private final ChartsPane charts;
    private final ObservableValue<Boolean> shown;
    private final ObservableValue<ViewStyle> style;

    ChartsSplit(Node pictures, ChartsPane charts, ObservableValue<Boolean> shown, ObservableValue<ViewStyle> style) {
        super(pictures);

        this.charts = charts;
        this.shown = shown;
        this.style = style;

        setResizableWithParent(charts, false);
        layoutBoundsProperty().addListener((observable, old, now) -> arrange());
        shown.addListener((observable, old, now) -> arrange());

        style.addListener((observable, old, now) -> arrange());
    }

    private void arrange() {
        boolean beside = getWidth() >= WIDE * getHeight() && style.getValue() != ViewStyle.SIDE_BY_SIDE;
        int place = !shown.getValue() || getHeight() == 0 ? -1 : beside ? 0 : 1;
        if (place == getItems().indexOf(charts)) {
            return;
        }
        getItems().remove(charts);
        if (place >= 0) {
            setOrientation(beside ? Orientation.HORIZONTAL : Orientation.VERTICAL);
            charts.setStacked(beside);
            getItems().add(place, charts);
            // This can come in the midst of a layout, after styles have been applied.
            charts.applyCss();
            setDividerPositions(
                    beside
                            ? Math.max(SHARE, LEAST_WIDTH / getWidth())
                            : 1 - Math.max(SHARE, LEAST_HEIGHT / getHeight()));
        }
    }
}
