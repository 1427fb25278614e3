package acutance.experiment.chart;

import java.util.List;

/** Everything that a line chart shows. The legend appears when more than one line has a name. */
public record Chart(String title, Axis x, Axis y, List<Series> series, List<Marker> markers, List<Level> levels) {
    public Chart {
        series = List.copyOf(series);
        markers = List.copyOf(markers);
        levels = List.copyOf(levels);
    }

    public Chart(String title, Axis x, Axis y, List<Series> series) {
        this(title, x, y, series, List.of(), List.of());
    }

    public Chart withMarkers(List<Marker> value) {
        return new Chart(title, x, y, series, value, levels);
    }

    public Chart withLevels(List<Level> value) {
        return new Chart(title, x, y, series, markers, value);
    }

    /** A dashed line across the chart, at height {@code y}, in a {@link Palette} colour. */
    public record Level(String name, int colour, double y) {}
}
