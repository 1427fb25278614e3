package acutance.experiment.chart;

import java.util.List;

/**
 * Everything that a line chart shows.
 *
 * @param legend whether to name the lines, if there are several
 * @param caption the settings behind it, written under an exported chart
 * @param reached beyond this x the lines are faint, as what is yet to come
 */
public record Chart(
        String title,
        ChartAxis x,
        ChartAxis y,
        List<Series> series,
        List<Marker> markers,
        List<Level> levels,
        List<Point> points,
        boolean legend,
        String caption,
        double reached) {
    public Chart {
        series = List.copyOf(series);
        markers = List.copyOf(markers);
        levels = List.copyOf(levels);
        points = List.copyOf(points);
    }

    public Chart(String title, ChartAxis x, ChartAxis y, List<Series> series) {
        this(title, x, y, series, List.of(), List.of(), List.of(), true, "", Double.POSITIVE_INFINITY);
    }

    public Chart withTitle(String value) {
        return new Chart(value, x, y, series, markers, levels, points, legend, caption, reached);
    }

    public Chart withMarkers(List<Marker> value) {
        return new Chart(title, x, y, series, value, levels, points, legend, caption, reached);
    }

    public Chart withLevels(List<Level> value) {
        return new Chart(title, x, y, series, markers, value, points, legend, caption, reached);
    }

    public Chart withPoints(List<Point> value) {
        return new Chart(title, x, y, series, markers, levels, value, legend, caption, reached);
    }

    /** For a place where the lines' colours are explained already. Levels and points are still named. */
    public Chart withoutLegend() {
        return new Chart(title, x, y, series, markers, levels, points, false, caption, reached);
    }

    public Chart withCaption(String value) {
        return new Chart(title, x, y, series, markers, levels, points, legend, value, reached);
    }

    public Chart reaching(double value) {
        return new Chart(title, x, y, series, markers, levels, points, legend, caption, value);
    }

    /** A dashed line across the chart, at height {@code y}, in a {@link Palette} colour. */
    public record Level(String name, int colour, double y) {}

    /** A point that stands out. Those of one meaning share a symbol, and a key in the legend. */
    public record Point(String meaning, Symbol symbol, int colour, double x, double y) {}
}
