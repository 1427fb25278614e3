package acutance.ui.chart;

import acutance.experiment.chart.Chart;
import acutance.experiment.chart.ChartPainter;
import acutance.experiment.chart.Palette;
import acutance.experiment.chart.Reading;
import acutance.experiment.chart.Series;
import acutance.experiment.chart.Sheet;
import acutance.image.Picture;
import java.util.Comparator;
import java.util.stream.Collectors;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;

/**
 * Shows a {@link Chart} in the theme's colours. The pointer reads values off it, and so do the arrow keys. Changes are
 * drawn once a frame, however often they come.
 */
public final class LinePlot extends Region {
    private final Canvas canvas = new Canvas();
    // Never shown: the theme styles it, and the chart takes its colour and typeface.
    private final Label themed = new Label();
    private Chart chart;
    private double pointer = Double.NaN;
    private double chosen = Double.NaN;

    public LinePlot(Chart chart) {
        this.chart = chart;
        themed.setVisible(false);
        themed.setManaged(false);
        canvas.setManaged(false);
        getChildren().addAll(canvas, themed);
        getStyleClass().add("line-plot");
        setMinSize(160, 110);
        setPrefSize(360, 200);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.TEXT);
        setAccessibleRoleDescription("chart");
        setAccessibleHelp("The left and right arrow keys read the values.");
        describe();

        themed.textFillProperty().addListener(changed -> setNeedsLayout(true));
        focusedProperty().addListener(changed -> choose(Double.NaN));
        setOnMouseMoved(event -> point(event.getX()));
        setOnMouseExited(event -> point(Double.NaN));
        setOnKeyPressed(this::step);
    }

    /** The colour of the line with this {@link Palette} index, for keys and labels outside the chart. */
    public static Color colour(int index) {
        return CanvasSurface.colour(Palette.argb(index));
    }

    public Chart chart() {
        return chart;
    }

    public void setChart(Chart value) {
        chart = value;
        choose(Double.NaN);
    }

    /** The chart on white, at a size fit for export, whatever the theme and the size on screen. */
    public Picture picture() {
        return Sheet.of(chart);
    }

    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        canvas.getGraphicsContext2D().clearRect(0, 0, getWidth(), getHeight());
        boolean dark = themed.getTextFill() instanceof Color text && text.getBrightness() > 0.5;
        var surface = new CanvasSurface(
                canvas.getGraphicsContext2D(), Font.font(themed.getFont().getFamily(), 12));
        var painter = new ChartPainter(chart, surface, getWidth(), getHeight(), dark ? 0xFFE6EDF3 : Sheet.INK);
        painter.paint();
        double value = Double.isNaN(pointer) ? chosen : painter.pointNear(pointer);
        if (!Double.isNaN(value)) {
            painter.paintReading(value, dark ? 0xF52C2C2F : 0xF5FFFFFF);
        }
        if (isFocused()) {
            double[] x = {1, getWidth() - 1, getWidth() - 1, 1, 1};
            double[] y = {1, 1, getHeight() - 1, getHeight() - 1, 1};
            surface.line(x, y, x.length, Palette.argb(0), 1.5, false);
        }
    }

    private void point(double position) {
        pointer = position;
        setNeedsLayout(true);
    }

    private void step(KeyEvent event) {
        Series longest = chart.series().stream()
                .max(Comparator.comparingInt(Series::size))
                .orElse(null);
        if (longest == null || longest.size() == 0 || event.isShortcutDown()) {
            return;
        }
        int last = longest.size() - 1;
        int stride = event.isShiftDown() ? Math.max(1, last / 20) : 1;
        boolean fresh = Double.isNaN(chosen);
        int index =
                switch (event.getCode()) {
                    case LEFT -> fresh ? last : Math.max(0, longest.nearest(chosen) - stride);
                    case RIGHT -> fresh ? 0 : Math.min(last, longest.nearest(chosen) + stride);
                    case HOME -> 0;
                    case END -> last;
                    default -> -1;
                };
        if (index >= 0) {
            pointer = Double.NaN;
            choose(longest.x(index));
            event.consume();
        }
    }

    private void choose(double x) {
        chosen = x;
        describe();
        setNeedsLayout(true);
    }

    private void describe() {
        setAccessibleText(
                Double.isNaN(chosen)
                        ? chart.title() + " chart: " + chart.y().label() + " against "
                                + chart.x().label()
                        : Reading.at(chart, chosen).stream()
                                .map(Reading::text)
                                .collect(Collectors.joining(", ", Reading.heading(chart, chosen) + ", ", "")));
    }
}
