package acutance.ui.chart;

import acutance.experiment.chart.Chart;
import acutance.experiment.chart.ChartPainter;
import acutance.experiment.chart.Palette;
import acutance.experiment.chart.Reading;
import acutance.experiment.chart.Series;
import acutance.experiment.chart.Sheet;
import java.util.Comparator;
import java.util.stream.Collectors;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;

/**
 * Shows a {@link Chart} in the theme's colours. The pointer reads values off it, and so do the arrow keys. Changes are
 * drawn once a frame, however often they come.
 */
public final class LinePlot extends Region {
    /** A chart larger than this has its lines and lettering enlarged too, by up to a half, to be read across a room. */
    private static final double PLAIN_WIDTH = 420;

    private static final double PLAIN_HEIGHT = 280;

    private final Canvas canvas = new Canvas();
    // Never shown: the theme styles it, and the chart takes its colour and typeface.
    private final Label themed = new Label();
    private @Nullable Control heading;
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

    /** Puts a control where the chart's title would be. */
    public void setHeading(Control control) {
        heading = control;
        getChildren().add(control);
    }

    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        double zoom = Math.max(1, Math.min(1.5, Math.min(getWidth() / PLAIN_WIDTH, getHeight() / PLAIN_HEIGHT)));
        double width = getWidth() / zoom;
        double height = getHeight() / zoom;
        canvas.getGraphicsContext2D().setTransform(zoom, 0, 0, zoom, 0, 0);
        canvas.getGraphicsContext2D().clearRect(0, 0, width, height);
        boolean dark = themed.getTextFill() instanceof Color text && text.getBrightness() > 0.5;
        var surface = new CanvasSurface(
                canvas.getGraphicsContext2D(), Font.font(themed.getFont().getFamily(), 12));
        Chart drawn = chart;
        if (heading != null) {
            heading.autosize();
            heading.relocate(0, Math.rint(ChartPainter.TITLE_MIDDLE * zoom - heading.getHeight() / 2));
            // Blanks keep the legend clear of it.
            drawn = chart.withTitle(" ".repeat((int) (heading.getWidth() / zoom / surface.textWidth(" "))));
        }
        var painter = new ChartPainter(drawn, surface, width, height, dark ? 0xFFE6EDF3 : Sheet.INK);
        painter.paint();
        double value = Double.isNaN(pointer) ? chosen : painter.pointNear(pointer / zoom);
        if (!Double.isNaN(value)) {
            painter.paintReading(value, dark ? 0xF52C2C2F : 0xF5FFFFFF);
        }
        if (isFocused()) {
            double[] x = {1, width - 1, width - 1, 1, 1};
            double[] y = {1, 1, height - 1, height - 1, 1};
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
